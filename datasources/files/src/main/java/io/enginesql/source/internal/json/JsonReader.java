package io.enginesql.source.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.function.internal.format.JsonText;
import io.enginesql.function.internal.format.JsonValueReader;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.source.internal.text.RecordPolicy;
import io.enginesql.source.internal.text.RecordReader;
import io.enginesql.source.internal.text.TextWindow;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.StructBuilder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one JSON file, or of a part of one. */
final class JsonReader extends RecordReader {
  private final JsonFactory factory;
  private final JsonRecords records;
  private final JsonValueReader values;

  JsonReader(
      TextWindow window,
      RecordPolicy policy,
      JsonFactory factory,
      ValueFormats formats,
      boolean document) {
    super(window, policy);
    this.factory = factory;
    this.records = new JsonRecords(factory, window, document);
    this.values = new JsonValueReader(policy.row(), factory, formats);
  }

  @Override
  protected boolean readRecord(StructBuilder rows) throws IOException {
    String fault;
    Bytes text;
    try {
      JsonParser json = records.next();
      if (json == null) {
        return false;
      }
      text = records.line();
      if (text != null || policy.corrupt() < 0) {
        fault = read(json, text, rows);
      } else {
        // A document is streamed, so a record's text exists only if it is copied first.
        text = JsonValueReader.copy(factory, json);
        try (JsonParser copy = factory.createParser(text.data())) {
          copy.nextToken();
          fault = read(copy, text, rows);
        }
      }
    } catch (JsonProcessingException syntax) {
      fault = records.recover(syntax);
      text = records.line();
      JsonText.appendNullFields(rows, policy.row().size());
    }
    if (fault != null) {
      malformed(rows, fault, records.offset(), text == null ? Bytes.EMPTY : text);
    }
    return true;
  }

  private @Nullable String read(JsonParser json, @Nullable Bytes text, StructBuilder rows)
      throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      return values.read(json, text, rows);
    }
    json.skipChildren();
    JsonText.appendNullFields(rows, policy.row().size());
    return "the record is not an object";
  }
}
