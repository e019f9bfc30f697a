package io.enginesql.source.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.function.internal.format.JsonSyntax;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.source.internal.text.TextFile;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Steps from record to record: the values of each line or of a document, and those of their arrays.
 */
final class JsonRecords {
  private final JsonFactory factory;
  private final TextWindow window;
  private final boolean document;
  private final long firstOffset;
  private @Nullable JsonParser json;
  private boolean inArray;
  private boolean started;

  JsonRecords(JsonFactory factory, TextWindow window, boolean document) {
    this.factory = factory;
    this.window = window;
    this.document = document;
    this.firstOffset = window.offset(0);
  }

  /** Whether a text is one document, and not a record on each line. */
  static boolean isDocument(JsonFactory factory, TextFile text) throws IOException {
    try (TextWindow window = text.open();
        JsonParser json = factory.createParser(window.asStream())) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return true;
      }
      int line = json.currentLocation().getLineNr();
      return json.skipChildren().currentLocation().getLineNr() != line;
    } catch (JsonProcessingException malformed) {
      // A first line that stops short and one that goes on in the next look alike up to here.
      return malformed.getLocation() != null && malformed.getLocation().getLineNr() > 2;
    }
  }

  /** Moves to the first token of the next record, or returns null at the end. */
  @Nullable JsonParser next() throws IOException {
    while (json != null || open()) {
      JsonParser parser = requireNonNull(json);
      JsonToken token = parser.nextToken();
      if (token == null) {
        skipLine();
      } else if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
        inArray = !inArray;
      } else {
        return parser;
      }
    }
    return null;
  }

  /**
   * Gives up the line in which the parser failed, and describes the failure. In a document there is
   * no place to go on from, so it throws.
   */
  String recover(JsonProcessingException failure) throws IOException {
    if (document) {
      String line =
          failure.getLocation() == null ? "" : ", line " + failure.getLocation().getLineNr();
      throw ParseMode.failure(
          window.text().file().path() + line + ", " + JsonSyntax.describe(failure) + ".");
    }
    skipLine();
    return JsonSyntax.describe(failure) + " (if records span lines, set the option multiLine)";
  }

  /** The current line, or null in a document. */
  @Nullable Bytes line() {
    return document
        ? null
        : new Bytes(window.data(), window.lineStart(), window.lineLimit() - window.lineStart());
  }

  /** Where the current line starts in the text, or about where the parser is in a document. */
  long offset() {
    return document && json != null
        ? json.currentTokenLocation().getByteOffset() + 1
        : window.offset(window.lineStart());
  }

  long bytesRead() {
    return window.offset(window.position()) - firstOffset;
  }

  private boolean open() throws IOException {
    if (document && !started) {
      json = factory.createParser(window.asStream());
    } else if (!document && window.nextLine()) {
      json =
          factory.createParser(
              window.data(), window.lineStart(), window.lineLimit() - window.lineStart());
    }
    started = true;
    return json != null;
  }

  private void skipLine() throws IOException {
    if (json != null) {
      json.close();
    }
    json = null;
    inArray = false;
  }
}
