package io.enginesql.function.internal.cast;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.calendar.IntervalText;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.function.internal.number.NumberText;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;

/** One conversion between two types, which {@link CastRules#canCast} allows. */
public record Cast(DataType source, DataType target, CastMode mode, ZoneId zone)
    implements Kernel.Factory {
  static final Kernel UNCHANGED = (arguments, rows) -> arguments[0];

  @Override
  public Kernel create(KernelContext context) {
    TypeKind from = source.kind();
    TypeKind to = target.kind();
    if (source.equals(target)
        || (Layout.of(source) == Layout.BYTES && Layout.of(target) == Layout.BYTES)) {
      return UNCHANGED;
    }
    if (from == TypeKind.NULL
        || (from == TypeKind.DATE && (to.isNumeric() || to == TypeKind.BOOLEAN))) {
      return (arguments, rows) -> ConstantVector.of(target, null, rows);
    }
    if (to == TypeKind.STRING) {
      return toText();
    }
    if (from == TypeKind.STRING) {
      return fromText();
    }
    if (from.isNested()) {
      return nested(context);
    }
    Kernel kernel =
        to.isNumeric() || to == TypeKind.BOOLEAN || to == TypeKind.BINARY
            ? new NumberCasts(this).kernel()
            : new TemporalCasts(this).kernel(context);
    return fails() ? kernel : Kernels.nullOnError(target, kernel);
  }

  /** Whether a bad value is an error. Intervals are newer than the legacy mode, and ignore it. */
  boolean fails() {
    boolean hasInterval = source.kind().isAnsiInterval() || target.kind().isAnsiInterval();
    return mode == CastMode.ANSI || (mode == CastMode.LEGACY && hasInterval);
  }

  SqlException overflow(Object value) {
    return new SqlException(
        "CAST_OVERFLOW",
        "The %s value %s does not fit %s. Use try_cast to get NULL instead."
            .formatted(source.sql(), value, target.sql()));
  }

  SqlException invalid(Object value) {
    return new SqlException(
        "CAST_INVALID_INPUT",
        "'%s' is not a valid %s. Use try_cast to get NULL instead.".formatted(value, target.sql()));
  }

  private Kernel toText() {
    TextWriter writer = TextWriter.of(source, mode, zone);
    return Kernels.rows(
        target,
        (arguments, row, result) -> {
          BytesBuilder text = (BytesBuilder) result;
          writer.write(arguments[0], row, text);
          text.endValue();
        });
  }

  private Kernel fromText() {
    if (target.kind().isAnsiInterval() && fails()) {
      return Kernels.bytesToLong(
          (data, start, length) ->
              IntervalText.parse(new Bytes(data, start, length).toString(), target));
    }
    TextReader reader = TextReader.of(target, mode, zone);
    boolean fails = fails() && target.kind() != TypeKind.CALENDAR_INTERVAL;
    return Kernels.rows(
        target,
        (arguments, row, result) -> {
          Bytes text = arguments[0].getBytes(row);
          if (!reader.read(text.data(), text.start(), text.end(), result)) {
            if (fails) {
              throw unreadable(text.toString());
            }
            result.appendNull();
          }
        });
  }

  private SqlException unreadable(String text) {

    BigDecimal number = target instanceof DecimalType ? NumberText.parseDecimal(text) : null;
    if (number == null) {
      return invalid(text);
    }
    return (long) number.precision() - number.scale() > DecimalType.MAX_PRECISION()
        ? new SqlException(
            "NUMERIC_OUT_OF_SUPPORTED_RANGE", text + " has more digits than any decimal holds.")
        : Decimals.outOfRange(number, (DecimalType) target);
  }

  private Kernel nested(KernelContext context) {
    if (source.sameType(target)) {
      return UNCHANGED;
    }
    if (source instanceof MapType from && target instanceof MapType to) {
      // A key cannot be null, so one that does not fit costs the whole map.
      CastMode keyMode = mode == CastMode.TRY ? CastMode.ANSI : mode;
      Kernel keys = new Cast(from.keyType(), to.keyType(), keyMode, zone).create(context);
      Kernel maps = eachElement(eachField(keys, part(from.valueType(), to.valueType(), context)));
      return mode == CastMode.TRY ? Kernels.nullOnError(target, maps) : maps;
    }
    if (source.kind() == TypeKind.ARRAY) {
      return eachElement(part(Layout.elementType(source), Layout.elementType(target), context));
    }
    List<DataType> from = Layout.fieldTypes(source);
    List<DataType> to = Layout.fieldTypes(target);
    Kernel[] fields = new Kernel[from.size()];
    Arrays.setAll(fields, i -> part(from.get(i), to.get(i), context));
    return eachField(fields);
  }

  private static Kernel eachElement(Kernel elements) {
    return (arguments, rows) -> {
      ArrayVector arrays = ((ArrayVector) arguments[0].flatten()).compact();
      return arrays.withElements(apply(elements, arrays.elements(), arrays.elements().size()));
    };
  }

  private static Kernel eachField(Kernel... fields) {

    return (arguments, rows) -> {
      StructVector structs = (StructVector) arguments[0].flatten();
      FlatVector[] results = new FlatVector[fields.length];
      Arrays.setAll(results, i -> apply(fields[i], structs.extractField(i), rows));
      return new StructVector(results, structs.nulls(), rows);
    };
  }

  private Kernel part(DataType from, DataType to, KernelContext context) {
    return new Cast(from, to, mode, zone).create(context);
  }

  private static FlatVector apply(Kernel kernel, FlatVector values, int rows) {
    return kernel.apply(new Vector[] {values}, rows).flatten();
  }
}
