package io.enginesql.types.spi;

/** A type without its parameters, for switching on. */
public enum TypeKind {
  NULL("void", "void", 1),
  BOOLEAN("boolean", "boolean", 1),
  BYTE("byte", "tinyint", 1),
  SHORT("short", "smallint", 2),
  INTEGER("integer", "int", 4),
  LONG("long", "bigint", 8),
  FLOAT("float", "float", 4),
  DOUBLE("double", "double", 8),
  DECIMAL("decimal", "decimal", 8),
  /** Also CHAR and VARCHAR. */
  STRING("string", "string", 20),
  BINARY("binary", "binary", 100),
  DATE("date", "date", 4),
  TIME("time", "time", 8),
  TIMESTAMP("timestamp", "timestamp", 8),
  TIMESTAMP_NTZ("timestamp_ntz", "timestamp_ntz", 8),
  YEAR_MONTH_INTERVAL("interval year to month", "interval year to month", 4),
  DAY_TIME_INTERVAL("interval day to second", "interval day to second", 8),
  CALENDAR_INTERVAL("interval", "interval", 16),
  ARRAY("array", "array", 0),
  MAP("map", "map", 0),
  STRUCT("struct", "struct", 0);

  private final String typeName;
  private final String sqlName;
  private final int defaultSize;

  TypeKind(String typeName, String sqlName, int defaultSize) {
    this.typeName = typeName;
    this.sqlName = sqlName;
    this.defaultSize = defaultSize;
  }

  public String typeName() {
    return typeName;
  }

  public String sqlName() {
    return sqlName;
  }

  public int defaultSize() {
    return defaultSize;
  }

  public boolean isIntegral() {
    return this == BYTE || this == SHORT || this == INTEGER || this == LONG;
  }

  public boolean isFloatingPoint() {
    return this == FLOAT || this == DOUBLE;
  }

  public boolean isNumeric() {
    return isIntegral() || isFloatingPoint() || this == DECIMAL;
  }

  public boolean isTimestamp() {
    return this == TIMESTAMP || this == TIMESTAMP_NTZ;
  }

  /** Whether this is one of the two interval kinds of standard SQL. */
  public boolean isAnsiInterval() {
    return this == YEAR_MONTH_INTERVAL || this == DAY_TIME_INTERVAL;
  }

  public boolean isNested() {
    return this == ARRAY || this == MAP || this == STRUCT;
  }
}
