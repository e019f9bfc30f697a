package io.enginesql.sql;

import io.enginesql.core.Row;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.Tuple3;
import io.enginesql.rdd.Tuple4;
import io.enginesql.rdd.Tuple5;
import io.enginesql.sql.internal.encoder.Codecs;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.encoder.SerializingCodec;
import io.enginesql.sql.internal.encoder.ValueCodec;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.math.BigDecimal;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.util.List;

/** Makes encoders. Those of single values have one column, {@code value}. */
public final class Encoders {
  private Encoders() {}

  /** For {@code Boolean} values. */
  public static Encoder<Boolean> BOOLEAN() {
    return new ObjectEncoder<>(Codecs.ofClass(Boolean.class));
  }

  /** For {@code Byte} values. */
  public static Encoder<Byte> BYTE() {
    return new ObjectEncoder<>(Codecs.ofClass(Byte.class));
  }

  /** For {@code Short} values. */
  public static Encoder<Short> SHORT() {
    return new ObjectEncoder<>(Codecs.ofClass(Short.class));
  }

  /** For {@code Integer} values. */
  public static Encoder<Integer> INT() {
    return new ObjectEncoder<>(Codecs.ofClass(Integer.class));
  }

  /** For {@code Long} values. */
  public static Encoder<Long> LONG() {
    return new ObjectEncoder<>(Codecs.ofClass(Long.class));
  }

  /** For {@code Float} values. */
  public static Encoder<Float> FLOAT() {
    return new ObjectEncoder<>(Codecs.ofClass(Float.class));
  }

  /** For {@code Double} values. */
  public static Encoder<Double> DOUBLE() {
    return new ObjectEncoder<>(Codecs.ofClass(Double.class));
  }

  /** For {@code String} values. */
  public static Encoder<String> STRING() {
    return new ObjectEncoder<>(Codecs.ofClass(String.class));
  }

  /** For {@code byte[]} values. */
  public static Encoder<byte[]> BINARY() {
    return new ObjectEncoder<>(Codecs.ofClass(byte[].class));
  }

  /** For {@code BigDecimal} values, with 18 digits after the point. */
  public static Encoder<BigDecimal> DECIMAL() {
    return new ObjectEncoder<>(Codecs.ofClass(BigDecimal.class));
  }

  /** For {@code Date} values. */
  public static Encoder<Date> DATE() {
    return new ObjectEncoder<>(Codecs.ofClass(Date.class));
  }

  /** For {@code LocalDate} values. */
  public static Encoder<LocalDate> LOCALDATE() {
    return new ObjectEncoder<>(Codecs.ofClass(LocalDate.class));
  }

  /** For {@code Timestamp} values. */
  public static Encoder<Timestamp> TIMESTAMP() {
    return new ObjectEncoder<>(Codecs.ofClass(Timestamp.class));
  }

  /** For {@code Instant} values. */
  public static Encoder<Instant> INSTANT() {
    return new ObjectEncoder<>(Codecs.ofClass(Instant.class));
  }

  /** For {@code LocalDateTime} values. */
  public static Encoder<LocalDateTime> LOCALDATETIME() {
    return new ObjectEncoder<>(Codecs.ofClass(LocalDateTime.class));
  }

  /** For {@code LocalTime} values. */
  public static Encoder<LocalTime> LOCALTIME() {
    return new ObjectEncoder<>(Codecs.ofClass(LocalTime.class));
  }

  /** For {@code Duration} values. */
  public static Encoder<Duration> DURATION() {
    return new ObjectEncoder<>(Codecs.ofClass(Duration.class));
  }

  /** For {@code Period} values. */
  public static Encoder<Period> PERIOD() {
    return new ObjectEncoder<>(Codecs.ofClass(Period.class));
  }

  /** For strings that are declared as CHAR. */
  public static Encoder<String> CHAR(int length) {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.createCharType(length), String.class));
  }

  /** For strings that are declared as VARCHAR. */
  public static Encoder<String> VARCHAR(int length) {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.createVarcharType(length), String.class));
  }

  /** For {@code boolean} values, which are never null. */
  public static Encoder<Object> scalaBoolean() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.BooleanType, boolean.class));
  }

  /** For {@code byte} values, which are never null. */
  public static Encoder<Object> scalaByte() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.ByteType, byte.class));
  }

  /** For {@code short} values, which are never null. */
  public static Encoder<Object> scalaShort() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.ShortType, short.class));
  }

  /** For {@code int} values, which are never null. */
  public static Encoder<Object> scalaInt() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.IntegerType, int.class));
  }

  /** For {@code long} values, which are never null. */
  public static Encoder<Object> scalaLong() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.LongType, long.class));
  }

  /** For {@code float} values, which are never null. */
  public static Encoder<Object> scalaFloat() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.FloatType, float.class));
  }

  /** For {@code double} values, which are never null. */
  public static Encoder<Object> scalaDouble() {
    return new ObjectEncoder<>(ValueCodec.of(DataTypes.DoubleType, double.class));
  }

  /**
   * A column for each property of a bean, in alphabetical order; or for each component of a record.
   * They may be values, enums, arrays, collections, maps, Optionals, and beans or records again.
   */
  public static <T> Encoder<T> bean(Class<T> type) {
    return new ObjectEncoder<>(Codecs.ofClass(type));
  }

  /** A column for each component of a record, in their order. */
  public static <T extends Record> Encoder<T> record(Class<T> type) {
    return bean(type);
  }

  /** For rows of a schema. */
  public static Encoder<Row> row(StructType schema) {
    return ObjectEncoder.ofRows(schema);
  }

  /**
   * One binary column, with the whole object as Kryo writes it. Decoding runs code of the classes
   * that the bytes name: trust their source.
   */
  public static <T> Encoder<T> kryo(Class<T> type) {
    return new ObjectEncoder<>(new SerializingCodec(type, true));
  }

  /** Like {@link #kryo}, with Java serialization. */
  public static <T> Encoder<T> javaSerialization(Class<T> type) {
    return new ObjectEncoder<>(new SerializingCodec(type, false));
  }

  /** The columns {@code _1} to {@code _2}, which are read by position. */
  public static <T1, T2> Encoder<Tuple2<T1, T2>> tuple(Encoder<T1> first, Encoder<T2> second) {
    return ObjectEncoder.tuple(List.of(first, second));
  }

  /** The columns {@code _1} to {@code _3}, which are read by position. */
  public static <T1, T2, T3> Encoder<Tuple3<T1, T2, T3>> tuple(
      Encoder<T1> first, Encoder<T2> second, Encoder<T3> third) {
    return ObjectEncoder.tuple(List.of(first, second, third));
  }

  /** The columns {@code _1} to {@code _4}, which are read by position. */
  public static <T1, T2, T3, T4> Encoder<Tuple4<T1, T2, T3, T4>> tuple(
      Encoder<T1> first, Encoder<T2> second, Encoder<T3> third, Encoder<T4> fourth) {
    return ObjectEncoder.tuple(List.of(first, second, third, fourth));
  }

  /** The columns {@code _1} to {@code _5}, which are read by position. */
  public static <T1, T2, T3, T4, T5> Encoder<Tuple5<T1, T2, T3, T4, T5>> tuple(
      Encoder<T1> first,
      Encoder<T2> second,
      Encoder<T3> third,
      Encoder<T4> fourth,
      Encoder<T5> fifth) {
    return ObjectEncoder.tuple(List.of(first, second, third, fourth, fifth));
  }
}
