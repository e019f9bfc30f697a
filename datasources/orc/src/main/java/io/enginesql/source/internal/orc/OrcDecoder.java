package io.enginesql.source.internal.orc;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.number.Decimals;
import io.enginesql.source.internal.file.HybridCalendar;
import io.enginesql.source.internal.file.schema.Conversions;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.VectorBuilder;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.orc.TypeDescription;
import org.apache.orc.storage.ql.exec.vector.BytesColumnVector;
import org.apache.orc.storage.ql.exec.vector.ColumnVector;
import org.apache.orc.storage.ql.exec.vector.DecimalColumnVector;
import org.apache.orc.storage.ql.exec.vector.DoubleColumnVector;
import org.apache.orc.storage.ql.exec.vector.ListColumnVector;
import org.apache.orc.storage.ql.exec.vector.LongColumnVector;
import org.apache.orc.storage.ql.exec.vector.MapColumnVector;
import org.apache.orc.storage.ql.exec.vector.MultiValuedColumnVector;
import org.apache.orc.storage.ql.exec.vector.StructColumnVector;
import org.apache.orc.storage.ql.exec.vector.TimestampColumnVector;
import org.jspecify.annotations.Nullable;

/** Copies one of ORC's vectors, which the library reuses, into one of ours. */
@FunctionalInterface
interface OrcDecoder {
  FlatVector decode(ColumnVector column, int size);

  /**
   * Makes the decoders for one file.
   *
   * @param hybrid whether the file counts in the calendar of {@code java.util}
   */
  record Binder(boolean hybrid, SqlSettings settings) {
    OrcDecoder bind(String name, @Nullable TypeDescription stored, DataType wanted) {
      if (stored == null) {
        return (column, size) -> ConstantVector.of(wanted, null, size).flatten();
      }
      DataType type = OrcTypes.read(stored);
      if (!type.kind().isNested()) {
        UnaryOperator<FlatVector> conversion =
            Conversions.chain(calendar(stored), Conversions.widening(name, type, wanted));
        return (column, size) -> conversion.apply(primitives(type, column, size));
      }
      if (type.kind() != wanted.kind()) {
        throw Schemas.mismatch(name, type, wanted);
      }
      List<TypeDescription> children = stored.getChildren();
      if (wanted instanceof StructType struct) {
        return struct(stored, struct);
      }
      if (wanted instanceof MapType map) {
        OrcDecoder keys = bind(name, children.get(0), map.keyType());
        OrcDecoder values = bind(name, children.get(1), map.valueType());
        return (column, size) -> {
          MapColumnVector maps = (MapColumnVector) column;
          FlatVector[] entry = {
            keys.decode(maps.keys, maps.childCount), values.decode(maps.values, maps.childCount)
          };
          return lists(maps, size, new StructVector(entry, null, maps.childCount));
        };
      }
      OrcDecoder elements = bind(name, children.get(0), Layout.elementType(wanted));
      return (column, size) -> {
        ListColumnVector lists = (ListColumnVector) column;
        return lists(lists, size, elements.decode(lists.child, lists.childCount));
      };
    }

    private OrcDecoder struct(TypeDescription stored, StructType wanted) {
      int[] positions = new int[wanted.size()];
      OrcDecoder[] decoders = new OrcDecoder[wanted.size()];
      for (int i = 0; i < positions.length; i++) {
        StructField field = wanted.apply(i);
        positions[i] = Schemas.indexOf(stored.getFieldNames(), field.name(), settings);
        decoders[i] =
            bind(
                field.name(),
                positions[i] < 0 ? null : stored.getChildren().get(positions[i]),
                field.dataType());
      }
      return (column, size) -> {
        FlatVector[] fields = new FlatVector[decoders.length];
        for (int i = 0; i < fields.length; i++) {
          fields[i] =
              decoders[i].decode(
                  positions[i] < 0 ? column : ((StructColumnVector) column).fields[positions[i]],
                  size);
        }
        return new StructVector(fields, nulls(column, size), size);
      };
    }

    private UnaryOperator<FlatVector> calendar(TypeDescription stored) {
      // The library gives a plain timestamp as that time on the clocks of this machine.
      ZoneId zone =
          stored.getCategory() == TypeDescription.Category.TIMESTAMP
              ? ZoneId.systemDefault()
              : ZoneOffset.UTC;
      return switch (hybrid ? stored.getCategory() : TypeDescription.Category.LONG) {
        case DATE -> Conversions.longs(HybridCalendar::toProlepticDays);
        case TIMESTAMP, TIMESTAMP_INSTANT ->
            Conversions.longs(micros -> HybridCalendar.toProlepticMicros(micros, zone));
        default -> Conversions.NONE;
      };
    }
  }

  private static FlatVector primitives(DataType type, ColumnVector column, int size) {
    if (column instanceof LongColumnVector longs && !column.isRepeating) {
      return new LongVector(Arrays.copyOf(longs.vector, size), nulls(column, size), size);
    }
    VectorBuilder out = VectorBuilder.of(type, size);
    for (int row = 0; row < size; row++) {
      int at = column.isRepeating ? 0 : row;
      if (!column.noNulls && column.isNull[at]) {
        out.appendNull();
      } else if (column instanceof LongColumnVector longs) {
        out.appendLong(longs.vector[at]);
      } else if (column instanceof DoubleColumnVector doubles) {
        out.appendDouble(doubles.vector[at]);
      } else if (column instanceof BytesColumnVector bytes) {
        out.appendBytes(
            bytes.length[at] == 0
                ? Bytes.EMPTY
                : new Bytes(bytes.vector[at], bytes.start[at], bytes.length[at]));
      } else if (column instanceof TimestampColumnVector times) {
        out.appendLong(Math.floorDiv(times.time[at], 1000) * 1_000_000 + times.nanos[at] / 1000);
      } else {
        BigDecimal value =
            ((DecimalColumnVector) column).vector[at].getHiveDecimal().bigDecimalValue();
        Decimals.append(value, (DecimalType) type, true, out);
      }
    }
    return out.build();
  }

  private static FlatVector lists(MultiValuedColumnVector lists, int size, FlatVector elements) {
    int[] starts = new int[size];
    int[] lengths = new int[size];
    long[] nulls = nulls(lists, size);
    for (int row = 0; row < size; row++) {
      if (!Nulls.isSet(nulls, row)) {
        starts[row] = (int) lists.offsets[lists.isRepeating ? 0 : row];
        lengths[row] = (int) lists.lengths[lists.isRepeating ? 0 : row];
      }
    }
    return new ArrayVector(elements, starts, lengths, nulls, size);
  }

  private static long @Nullable [] nulls(ColumnVector column, int size) {
    if (column.noNulls) {
      return null;
    }
    long[] nulls = Nulls.allocate(size);
    for (int row = 0; row < size; row++) {
      if (column.isNull[column.isRepeating ? 0 : row]) {
        Nulls.set(nulls, row);
      }
    }
    return nulls;
  }
}
