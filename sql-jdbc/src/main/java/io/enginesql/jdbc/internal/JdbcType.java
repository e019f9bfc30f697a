package io.enginesql.jdbc.internal;

import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.Date;
import java.sql.Struct;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.util.Map;

/** How JDBC describes one of the engine's types. The precision is 0 where it has no meaning. */
public record JdbcType(int code, Class<?> javaClass, int precision, int scale) {
  public static JdbcType of(DataType type) {
    return switch (type.kind()) {
      case NULL -> new JdbcType(Types.NULL, Object.class, 0, 0);
      case BOOLEAN -> new JdbcType(Types.BOOLEAN, Boolean.class, 1, 0);
      case BYTE -> new JdbcType(Types.TINYINT, Byte.class, 3, 0);
      case SHORT -> new JdbcType(Types.SMALLINT, Short.class, 5, 0);
      case INTEGER -> new JdbcType(Types.INTEGER, Integer.class, 10, 0);
      case LONG -> new JdbcType(Types.BIGINT, Long.class, 19, 0);
      case FLOAT -> new JdbcType(Types.REAL, Float.class, 7, 0);
      case DOUBLE -> new JdbcType(Types.DOUBLE, Double.class, 15, 0);
      case DECIMAL ->
          new JdbcType(
              Types.DECIMAL,
              BigDecimal.class,
              ((DecimalType) type).precision(),
              ((DecimalType) type).scale());
      case STRING -> new JdbcType(Types.VARCHAR, String.class, Integer.MAX_VALUE, 0);
      case BINARY -> new JdbcType(Types.VARBINARY, byte[].class, Integer.MAX_VALUE, 0);
      case DATE -> new JdbcType(Types.DATE, Date.class, 10, 0);
      case TIME -> new JdbcType(Types.TIME, Time.class, 15, 6);
      case TIMESTAMP, TIMESTAMP_NTZ -> new JdbcType(Types.TIMESTAMP, Timestamp.class, 26, 6);
      case ARRAY -> new JdbcType(Types.ARRAY, Array.class, 0, 0);
      case STRUCT -> new JdbcType(Types.STRUCT, Struct.class, 0, 0);
      case MAP -> new JdbcType(Types.JAVA_OBJECT, Map.class, 0, 0);
      case YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL, CALENDAR_INTERVAL ->
          new JdbcType(Types.OTHER, Object.class, 0, 0);
    };
  }
}
