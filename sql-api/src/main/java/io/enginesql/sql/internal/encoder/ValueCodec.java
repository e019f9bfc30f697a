package io.enginesql.sql.internal.encoder;

import static java.util.Objects.requireNonNull;

import io.enginesql.types.DataType;
import io.enginesql.types.internal.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;

/**
 * For objects that rows hold as they are. The class {@code Object} stands for whichever that is.
 */
public record ValueCodec(DataType type, Class<?> javaClass, boolean nullable) implements Codec {
  public static ValueCodec of(DataType type, Class<?> javaClass) {
    return new ValueCodec(type, javaClass, !javaClass.isPrimitive());
  }

  @Override
  public boolean holdsRows() {
    return javaClass == Object.class;
  }

  @Override
  public Object toValue(Object object) {
    return object;
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    Reader widening = Widenings.between(stored, Types.withoutLengthLimits(type), place);
    return value -> {
      if (value == null && javaClass.isPrimitive()) {
        throw place.unexpectedNull(javaClass);
      }
      return value == null ? null : asJavaClass(requireNonNull(widening.read(value)));
    };
  }

  private Object asJavaClass(Object value) {
    if (javaClass == Date.class && value instanceof LocalDate date) {
      return Date.valueOf(date);
    } else if (javaClass == LocalDate.class && value instanceof Date date) {
      return date.toLocalDate();
    } else if (javaClass == Timestamp.class && value instanceof Instant instant) {
      return Timestamp.from(instant);
    } else if (javaClass == Instant.class && value instanceof Timestamp timestamp) {
      return timestamp.toInstant();
    }
    return javaClass == BigInteger.class ? ((BigDecimal) value).toBigIntegerExact() : value;
  }
}
