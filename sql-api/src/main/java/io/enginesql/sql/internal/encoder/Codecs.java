package io.enginesql.sql.internal.encoder;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.types.CalendarInterval;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the codec for a Java type, by reflection that happens once. */
public final class Codecs {
  private static final int MOST_GENERIC_REPEATS = 8;
  private static final Map<Class<?>, DataType> SIMPLE =
      Map.ofEntries(
          Map.entry(Boolean.class, DataTypes.BooleanType),
          Map.entry(Byte.class, DataTypes.ByteType),
          Map.entry(Short.class, DataTypes.ShortType),
          Map.entry(Integer.class, DataTypes.IntegerType),
          Map.entry(Long.class, DataTypes.LongType),
          Map.entry(Float.class, DataTypes.FloatType),
          Map.entry(Double.class, DataTypes.DoubleType),
          Map.entry(String.class, DataTypes.StringType),
          Map.entry(byte[].class, DataTypes.BinaryType),
          Map.entry(BigDecimal.class, DecimalType.SYSTEM_DEFAULT()),
          Map.entry(BigInteger.class, new DecimalType(38, 0)),
          Map.entry(Date.class, DataTypes.DateType),
          Map.entry(LocalDate.class, DataTypes.DateType),
          Map.entry(Timestamp.class, DataTypes.TimestampType),
          Map.entry(Instant.class, DataTypes.TimestampType),
          Map.entry(LocalDateTime.class, DataTypes.TimestampNTZType),
          Map.entry(LocalTime.class, DataTypes.createTimeType()),
          Map.entry(Duration.class, DataTypes.createDayTimeIntervalType()),
          Map.entry(Period.class, DataTypes.createYearMonthIntervalType()),
          Map.entry(CalendarInterval.class, DataTypes.CalendarIntervalType));

  private final Map<Type, Type> variables;
  private final List<Class<?>> enclosing;
  private final String path;

  private Codecs(Map<Type, Type> variables, List<Class<?>> enclosing, String path) {
    this.variables = variables;
    this.enclosing = enclosing;
    this.path = path;
  }

  /** The SQL type of a class that is one by itself. */
  public static Optional<DataType> sqlType(Type type) {
    return Optional.ofNullable(SIMPLE.get(type));
  }

  /** For a bean or a record. */
  public static Codec ofClass(Class<?> type) {
    return new Codecs(Map.of(), List.of(), type.getSimpleName()).of(type);
  }

  /** For a class that is a SQL type by itself, or an array of such. */
  public static Optional<Codec> simple(Class<?> type) {
    DataType known = SIMPLE.get(MethodType.methodType(type).wrap().returnType());
    if (known != null) {
      return Optional.of(ValueCodec.of(known, type));
    }
    return type.isArray()
        ? simple(type.getComponentType()).map(element -> new SequenceCodec(type, element))
        : Optional.empty();
  }

  private Codec of(Type declared) {
    Type type = resolve(declared);
    if (type instanceof Closed closed) {
      return new Codecs(closed.variables, enclosing, path).of(closed.type);
    }
    Class<?> raw = raw(type);
    Optional<Codec> simple = simple(raw);
    if (simple.isPresent()) {
      return simple.get();
    } else if (raw.isEnum()) {
      return new EnumCodec(raw);
    } else if (raw.isArray()) {
      return new SequenceCodec(
          raw,
          of(
              type instanceof GenericArrayType array
                  ? array.getGenericComponentType()
                  : raw.getComponentType()));
    }
    Codecs inner = inside(type);
    if (raw == Optional.class || raw == io.enginesql.rdd.Optional.class) {
      return new OptionalCodec(raw, inner.of(raw.getTypeParameters()[0]));
    } else if (Collection.class.isAssignableFrom(raw) || raw == Iterable.class) {
      return new SequenceCodec(raw, inner.of(Iterable.class.getTypeParameters()[0]));
    } else if (Map.class.isAssignableFrom(raw)) {
      Type[] parts = Map.class.getTypeParameters();
      return new MapCodec(raw, inner.of(parts[0]), inner.of(parts[1]));
    }
    return inner.struct(raw);
  }

  private Codec struct(Class<?> type) {
    // A generic class may hold itself with other arguments, but not without end.
    int mostRepeats = type.getTypeParameters().length == 0 ? 0 : MOST_GENERIC_REPEATS;
    if (Collections.frequency(enclosing, type) > mostRepeats) {
      throw new SqlException(
          "CIRCULAR_CLASS_REFERENCE",
          path + " leads back to " + type.getName() + ", which no schema can describe.");
    }
    if (type.isPrimitive() || type.getName().startsWith("java.")) {
      throw noEncoder(type);
    }
    List<String> names = new ArrayList<>();
    List<Codec> fields = new ArrayList<>();
    for (Members.Property property : Members.of(type).properties()) {
      names.add(property.name());
      fields.add(
          new Codecs(
                  variables, Lists.concat(enclosing, List.of(type)), path + "." + property.name())
              .of(property.type()));
    }
    return new StructCodec(type, names, fields);
  }

  /** Learns what the type variables of a class and of its ancestors stand for. */
  private Codecs inside(Type type) {
    Codecs inner = new Codecs(new HashMap<>(variables), enclosing, path);
    inner.learn(type);
    return inner;
  }

  private void learn(Type type) {
    Class<?> raw = raw(type);
    if (type instanceof ParameterizedType generic) {
      List<Type> arguments = Lists.map(List.of(generic.getActualTypeArguments()), this::closed);
      for (int i = 0; i < arguments.size(); i++) {
        variables.put(raw.getTypeParameters()[i], arguments.get(i));
      }
    }
    Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .forEach(this::learn);
  }

  /** A type argument with the meanings that its own variables have at this point. */
  private record Closed(Type type, Map<Type, Type> variables) implements Type {}

  private Type closed(Type argument) {
    return new Closed(argument, Map.copyOf(variables));
  }

  private Type resolve(Type type) {
    if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? variables.getOrDefault(variable, variable.getBounds()[0])
        : type;
  }

  private Class<?> raw(Type type) {
    Type resolved = resolve(type);
    if (resolved instanceof Closed closed) {
      return new Codecs(closed.variables, enclosing, path).raw(closed.type);
    } else if (resolved instanceof GenericArrayType array) {
      return raw(array.getGenericComponentType()).arrayType();
    }
    return resolved instanceof ParameterizedType generic
        ? (Class<?>) generic.getRawType()
        : (Class<?>) resolved;
  }

  private SqlException noEncoder(Class<?> type) {
    return new SqlException(
        "ENCODER_NOT_FOUND",
        path
            + " is a "
            + type.getTypeName()
            + ", for which there is no SQL type. Use another class there, or Encoders.kryo for the"
            + " whole.");
  }
}
