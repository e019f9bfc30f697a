package io.enginesql.function.internal.format;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.enginesql.connector.Options;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Infers the shape of JSON values. A value that adds nothing to a shape allocates nothing. */
public final class JsonInference {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,38}(\\.\\d{1,38})?");

  private final boolean primitivesAsStrings;
  private final boolean prefersDecimals;
  private final boolean dropsEmpty;
  private final @Nullable TextTypes timestamps;

  public JsonInference(ValueFormats formats) {
    Options options = formats.options();
    primitivesAsStrings = options.flag("primitivesAsString", false);
    prefersDecimals = options.flag("prefersDecimal", false);
    dropsEmpty = options.flag("dropFieldIfAllNull", false);
    timestamps = options.flag("inferTimestamp", false) ? new TextTypes(formats) : null;
  }

  /** Consumes the value at the current token, and returns the shape that has room for it too. */
  public JsonShape widen(JsonShape known, JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_NULL) {
      return known;
    }
    boolean first = known.type().kind() == TypeKind.NULL;
    if (token == JsonToken.START_OBJECT && (first || known.fields() != null)) {
      return widenObject(first ? JsonShape.EMPTY_OBJECT : known, json);
    }
    if (token == JsonToken.START_ARRAY && (first || known.element() != null)) {
      JsonShape element = known.element() == null ? JsonShape.NOTHING : known.element();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        element = widen(element, json);
      }
      return element == known.element() ? known : JsonShape.array(element);
    }
    if (token.isStructStart()) {
      json.skipChildren();
      return JsonShape.TEXT;
    }
    DataType type = scalarType(json);
    if (type.kind() == TypeKind.NULL) {
      return known;
    }
    type = TextTypes.merge(known.type(), type);
    return type.kind() == TypeKind.STRING
        ? JsonShape.TEXT
        : type.equals(known.type()) ? known : JsonShape.of(type);
  }

  private JsonShape widenObject(JsonShape known, JsonParser json) throws IOException {
    Map<String, JsonShape> original = requireNonNull(known.fields());
    Map<String, JsonShape> fields = original;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      JsonShape before = fields.get(name);
      JsonShape after = widen(before == null ? JsonShape.NOTHING : before, json);
      if (after != before) {
        fields = fields == original ? new LinkedHashMap<>(original) : fields;
        fields.put(name, after);
      }
    }
    return fields == original ? known : JsonShape.object(fields);
  }

  private DataType scalarType(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      return stringType(json);
    }
    if (primitivesAsStrings || token.isBoolean()) {
      return primitivesAsStrings ? DataTypes.StringType : DataTypes.BooleanType;
    }
    if (token == JsonToken.VALUE_NUMBER_INT) {
      boolean huge = json.getNumberType() == JsonParser.NumberType.BIG_INTEGER;
      return huge ? decimalOf(json.getDecimalValue()) : DataTypes.LongType;
    }
    return prefersDecimals && !json.isNaN()
        ? decimalOf(json.getDecimalValue())
        : DataTypes.DoubleType;
  }

  private DataType stringType(JsonParser json) throws IOException {
    if (dropsEmpty && json.getTextLength() == 0) {
      return DataTypes.NullType;
    }
    if (prefersDecimals && DECIMAL.matcher(json.getText()).matches()) {
      DataType decimal = decimalOf(new BigDecimal(json.getText()));
      return decimal instanceof DecimalType ? decimal : DataTypes.StringType;
    }
    if (timestamps == null) {
      return DataTypes.StringType;
    }
    Bytes text = Bytes.of(json.getText());
    DataType timestamp = timestamps.timestampOf(text.data(), 0, text.length());
    return timestamp == null ? DataTypes.StringType : timestamp;
  }

  private static DataType decimalOf(BigDecimal value) {
    int scale = Math.max(0, value.scale());
    long digits = Math.max(0, (long) value.precision() - value.scale()) + scale;
    return TextTypes.decimal((int) Math.min(digits, Integer.MAX_VALUE), scale);
  }
}
