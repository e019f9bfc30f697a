package io.enginesql.function.internal.cast;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.Position;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.ArrayType;
import io.enginesql.types.CharType;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.VarcharType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a value fit the column of a table. In either mode, one that does not fit is an error. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class StoreAssignment {
  private StoreAssignment() {}

  /** Converts a value, checks it against NOT NULL and the lengths of strings, and pads CHARs. */
  public static Expression cast(
      Expression value, StructField column, SqlSettings settings, @Nullable Position position) {
    String name = column.name();
    DataType declared = column.dataType();
    DataType type = Types.withoutLengthLimits(declared);
    boolean legacy = settings.get(Settings.STORE_ASSIGNMENT).equals("LEGACY");
    if (!isAllowed(value.type(), type, settings)) {
      throw new AnalysisException(
              "INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST",
              "Column `%s` is %s and cannot take %s without a CAST."
                  .formatted(name, declared.sql(), value.type().sql()))
          .at(position);
    }
    Expression stored = value;
    if (legacy
        || CastRules.isLossless(value.type(), type)
        || value.type().kind() == TypeKind.NULL) {
      stored =
          Casts.convert(
              value, type, legacy ? CastMode.LEGACY : CastMode.ANSI, settings.zone(), position);
    } else if (!value.type().equals(type)) {
      Cast cast = new Cast(value.type(), type, CastMode.ANSI, settings.zone());
      boolean nullable = value.nullable() || value.type().kind().isFloatingPoint();
      stored =
          invoke(
              value,
              cast,
              type,
              nullable,
              task -> reportOverflow(cast.create(task), name),
              position);
    }
    boolean checksNull = !column.nullable() && stored.nullable();
    if (!checksNull && type.equals(declared) && type.equals(Types.asNullable(type))) {
      return stored;
    }
    return invoke(
        stored,
        column,
        type,
        column.nullable() && stored.nullable(),
        task ->
            Kernels.rowsWithNulls(
                type,
                (arguments, row, result) ->
                    copy(arguments[0], row, declared, column.nullable(), name, result)),
        position);
  }

  private static boolean isAllowed(DataType source, DataType target, SqlSettings settings) {
    return switch (settings.get(Settings.STORE_ASSIGNMENT)) {
      case "LEGACY" -> CastRules.canCast(source, target, CastMode.LEGACY);
      case "STRICT" -> CastRules.canUpCast(source, target);
      default -> CastRules.canStore(source, target);
    };
  }

  private static Expression invoke(
      Expression value,
      Serializable variant,
      DataType type,
      boolean nullable,
      Kernel.Factory kernels,
      @Nullable Position position) {
    Operation operation =
        new Operation(
            "store",
            new ArrayList<>(List.of(variant)),
            Operation.NullHandling.CUSTOM,
            Operation.Volatility.ALWAYS_SAME,
            kernels,
            position);
    return new Expression.Invoke(operation, List.of(value), type, nullable);
  }

  private static Kernel reportOverflow(Kernel cast, String column) {
    return (arguments, rows) -> {
      try {
        return cast.apply(arguments, rows);
      } catch (SqlException e) {
        throw new SqlException(
            "CAST_OVERFLOW_IN_TABLE_INSERT",
            "Cannot store a value in column `" + column + "`. " + e.detail(),
            e);
      }
    };
  }

  private static void copy(
      FlatVector values,
      int row,
      DataType type,
      boolean nullable,
      String column,
      VectorBuilder out) {
    if (values.isNull(row)) {
      if (!nullable) {
        throw new SqlException(
            "NOT_NULL_ASSERT_VIOLATION", "Column `" + column + "` has a NULL where none may be.");
      }
      out.appendNull();
    } else if (type instanceof CharType fixed) {
      copyText(values.getBytes(row), fixed.length(), true, column, (BytesBuilder) out);
    } else if (type instanceof VarcharType varying) {
      copyText(values.getBytes(row), varying.length(), false, column, (BytesBuilder) out);
    } else if (values instanceof ArrayVector arrays && out instanceof ArrayBuilder copies) {
      DataType element = Layout.elementType(type);
      boolean gaps = type instanceof ArrayType array && array.containsNull();
      for (int i = 0; i < arrays.lengths()[row]; i++) {
        copy(arrays.elements(), arrays.starts()[row] + i, element, gaps, column, copies.elements());
      }
      copies.endArray();
    } else if (type instanceof StructType struct && out instanceof StructBuilder copies) {
      for (int i = 0; i < struct.size(); i++) {
        StructField field = struct.apply(i);
        FlatVector fields = ((StructVector) values).field(i);
        copy(fields, row, field.dataType(), field.nullable(), column, copies.field(i));
      }
      copies.endStruct();
    } else {
      out.append(values, row);
    }
  }

  /** Only spaces may be cut from the end of a text that is too long. */
  private static void copyText(
      Bytes text, int limit, boolean pads, String column, BytesBuilder out) {
    int characters = 0;
    for (int i = 0; i < text.length(); i++) {
      characters += (text.byteAt(i) & 0xC0) == 0x80 ? 0 : 1;
    }
    int length = text.length();
    for (; characters > limit && text.byteAt(length - 1) == ' '; characters--) {
      length--;
    }
    if (characters > limit) {
      throw new SqlException(
          "EXCEED_LIMIT_LENGTH",
          "Column `%s` takes at most %d characters, but was given %d."
              .formatted(column, limit, characters));
    }
    out.write(text.slice(0, length));
    for (; pads && characters < limit; characters++) {
      out.write(' ');
    }
    out.endValue();
  }
}
