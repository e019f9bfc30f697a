package io.enginesql.sql.internal.encoder;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Stores the constants of an enum by their names. */
record EnumCodec(Class<?> javaClass) implements Codec {
  @Override
  public DataType type() {
    return DataTypes.StringType;
  }

  @Override
  public Object toValue(Object object) {
    return ((Enum<?>) object).name();
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    Reader names = ValueCodec.of(type(), String.class).reader(stored, place);
    Map<Object, Object> constants = new HashMap<>();
    Stream.of(javaClass.getEnumConstants())
        .forEach(constant -> constants.put(toValue(constant), constant));
    return value -> {
      Object constant = constants.get(names.read(value));
      if (constant == null && value != null) {
        throw new SqlException(
            "EXPRESSION_DECODING_FAILED",
            place + " is '" + value + "', which is no constant of " + javaClass.getName() + ".");
      }
      return constant;
    };
  }
}
