package io.enginesql.function.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path of {@code get_json_object}, such as {@code $.orders[*].id}. */
final class JsonPath {
  private static final Pattern STEP =
      Pattern.compile("\\.\\s*([^.\\[]+)|\\['([^']+)']|\\[(\\d{1,18}|\\*)]");
  private static final long EVERY = -1;

  /** A field's name, or else an index. */
  private record Step(@Nullable String name, long index) {}

  /** What becomes of the values that the path ends at. */
  private enum Place {
    /** The whole result, so a string needs no quotes. */
    TOP,
    IN_ARRAY,
    /** In an array that also takes in the elements of arrays. */
    IN_FLAT_ARRAY
  }

  private final List<Step> steps = new ArrayList<>();
  private final boolean valid;

  JsonPath(String text) {
    Matcher matcher = STEP.matcher(text);
    int position = 1;
    while (position < text.length() && matcher.region(position, text.length()).lookingAt()) {
      String index = matcher.group(3);
      String name = matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
      if ("*".equals(name)) {
        break;
      }
      steps.add(new Step(name, index == null || index.equals("*") ? EVERY : Long.parseLong(index)));
      position = matcher.end();
    }
    valid = text.startsWith("$") && position == text.length();
  }

  /** What the path leads to, or null if it leads nowhere or either it or the text is malformed. */
  @Nullable String find(Bytes text) {
    return JsonTexts.read(
        text,
        json -> {
          List<String> found = new ArrayList<>();
          return valid && json.hasCurrentToken() && follow(json, 0, Place.TOP, found)
              ? String.join(",", found)
              : null;
        });
  }

  /**
   * Consumes the current value, and says whether the steps from this one on lead anywhere in it.
   */
  private boolean follow(JsonParser json, int step, Place place, List<String> out)
      throws IOException {
    boolean isArray = json.isExpectedStartArrayToken();
    if (step == steps.size()) {
      if (isArray && place == Place.IN_FLAT_ARRAY) {
        return followEach(json, step, place, out) > 0;
      }
      return out.add(place == Place.TOP ? JsonTexts.plain(json) : JsonTexts.copy(json));
    }
    String name = steps.get(step).name;
    if (name != null && json.isExpectedStartObjectToken()) {
      return followField(json, name, step + 1, place, out);
    }
    if (name == null && isArray) {
      return isWildcard(step)
          ? followAll(json, step + 1, place, out)
          : followElement(json, steps.get(step).index, step + 1, place, out);
    }
    json.skipChildren();
    return false;
  }

  private boolean followField(JsonParser json, String name, int next, Place place, List<String> out)
      throws IOException {
    boolean found = false;
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      if (json.nextToken() != JsonToken.VALUE_NULL && !found && field.equals(name)) {
        found = follow(json, next, place, out);
      } else {
        json.skipChildren();
      }
    }
    return found;
  }

  private boolean followElement(
      JsonParser json, long index, int next, Place place, List<String> out) throws IOException {
    boolean found = false;
    for (long i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
      if (i == index) {
        found = follow(json, next, isWildcard(next) ? Place.IN_ARRAY : place, out);
      } else {
        json.skipChildren();
      }
    }
    return found;
  }

  private boolean followAll(JsonParser json, int next, Place place, List<String> out)
      throws IOException {
    boolean twice = isWildcard(next);
    List<String> elements = new ArrayList<>();
    int hits =
        followEach(
            json,
            twice ? next + 1 : next,
            twice || place == Place.IN_FLAT_ARRAY ? Place.IN_FLAT_ARRAY : Place.IN_ARRAY,
            elements);
    if (twice || place == Place.IN_ARRAY || hits > 1) {
      out.add("[" + String.join(",", elements) + "]");
    } else if (hits == 1) {
      out.add(String.join(",", elements));
    }
    return hits > 0;
  }

  private int followEach(JsonParser json, int step, Place place, List<String> out)
      throws IOException {
    int hits = 0;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      hits += follow(json, step, place, out) ? 1 : 0;
    }
    return hits;
  }

  private boolean isWildcard(int step) {
    return step < steps.size() && steps.get(step).name == null && steps.get(step).index == EVERY;
  }
}
