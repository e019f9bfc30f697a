package io.enginesql.core.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Small JSON documents as maps, lists, strings, longs, doubles and booleans. Malformed ones raise
 * IllegalArgumentException.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** A JSON object whose members are asked for by name and type. */
  public record Members(Map<?, ?> values) {
    public static Members of(@Nullable Object value) {
      return new Members(as(Map.class, value, "an object"));
    }

    public Object get(String name) {
      return as(Object.class, values.get(name), name);
    }

    public String text(String name) {
      return as(String.class, values.get(name), name);
    }

    public @Nullable String optionalText(String name) {
      return values.get(name) == null ? null : text(name);
    }

    public boolean flag(String name) {
      return as(Boolean.class, values.get(name), name);
    }

    public long number(String name) {
      return as(Long.class, values.get(name), name);
    }

    public List<String> texts(String name) {
      return items(name).stream().map(item -> as(String.class, item, name)).toList();
    }

    public List<Members> objects(String name) {
      return items(name).stream().map(Members::of).toList();
    }

    public Map<String, String> textMap(String name) {
      Map<String, String> texts = new LinkedHashMap<>();
      of(get(name))
          .values
          .forEach((key, value) -> texts.put((String) key, as(String.class, value, name)));
      return texts;
    }

    private List<?> items(String name) {
      return as(List.class, values.get(name), name);
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String what) {
      if (value == null || !type.isInstance(value)) {
        throw new IllegalArgumentException("'" + what + "' is missing or of the wrong kind");
      }
      return type.cast(value);
    }
  }

  /** An object of names and values given in turn, without those whose value is null. */
  public static Map<String, Object> object(@Nullable Object... namesAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        members.put(String.valueOf(namesAndValues[i]), value);
      }
    }
    return members;
  }

  public static @Nullable Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      Object value = read(parser, parser.nextToken());
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("more follows the JSON value");
      }
      return value;
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  public static String write(@Nullable Object value, boolean pretty) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = FACTORY.createGenerator(text)) {
      write(pretty ? generator.useDefaultPrettyPrinter() : generator, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static @Nullable Object read(JsonParser parser, @Nullable JsonToken token)
      throws IOException {
    if (token == null) {
      throw new IllegalArgumentException("there is no JSON value");
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        members.put(name, read(parser, parser.nextToken()));
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      for (JsonToken next = parser.nextToken();
          next != JsonToken.END_ARRAY;
          next = parser.nextToken()) {
        items.add(read(parser, next));
      }
      return items;
    }
    return switch (token) {
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getValueAsString();
    };
  }

  private static void write(JsonGenerator generator, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        generator.writeFieldName(String.valueOf(member.getKey()));
        write(generator, member.getValue());
      }
      generator.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      generator.writeStartArray();
      for (Object item : items) {
        write(generator, item);
      }
      generator.writeEndArray();
    } else {
      generator.writeObject(value);
    }
  }
}
