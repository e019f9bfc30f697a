package io.enginesql.source.internal.arrow;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.source.internal.file.schema.Conversions;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.WideBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FixedSizeBinaryVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.VariableWidthFieldVector;
import org.apache.arrow.vector.complex.BaseListVector;
import org.apache.arrow.vector.complex.LargeListVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;

/** Copies chosen rows of Arrow's vectors into ours. The row -1 stands for null. */
record ArrowDecoder(DictionaryProvider dictionaries, SqlSettings settings) {
  private static final long MILLIS_PER_DAY = 86_400_000;

  FlatVector field(List<FieldVector> stored, StructField wanted, int[] rows) {
    List<String> names =
        stored.stream().map(vector -> Objects.toString(vector.getName(), "")).toList();
    int position = Schemas.indexOf(names, wanted.name(), settings);
    return position < 0
        ? ConstantVector.of(wanted.dataType(), null, rows.length).flatten()
        : decode(stored.get(position), wanted.dataType(), rows);
  }

  FlatVector decode(FieldVector stored, DataType wanted, int[] given) {
    int[] rows = new int[given.length];
    long[] nulls = Nulls.allocate(rows.length);
    for (int i = 0; i < rows.length; i++) {
      check(given[i] < stored.getValueCount(), "a value points outside its column");
      rows[i] = given[i] < 0 || stored.isNull(given[i]) ? -1 : given[i];
      nulls[i >>> 6] |= (long) (rows[i] >>> 31) << i;
    }
    DictionaryEncoding encoding = stored.getField().getDictionary();
    if (encoding != null) {
      Arrays.setAll(
          rows,
          i ->
              rows[i] < 0 ? -1 : Math.toIntExact(((BaseIntVector) stored).getValueAsLong(rows[i])));
      return decode(dictionaries.lookup(encoding.getId()).getVector(), wanted, rows);
    }
    DataType type = ArrowTypes.read(stored.getField());
    if (!type.kind().isNested()) {
      FlatVector values = units(stored).apply(primitives(stored, type, rows));
      return Conversions.widening(stored.getName(), type, wanted).apply(values);
    }
    if (type.kind() != wanted.kind()) {
      throw Schemas.mismatch(stored.getName(), type, wanted);
    }
    if (wanted instanceof StructType struct) {
      List<FieldVector> children = stored.getChildrenFromFields();
      FlatVector[] fields =
          Stream.of(struct.fields())
              .map(field -> field(children, field, rows))
              .toArray(FlatVector[]::new);
      return new StructVector(fields, nulls, rows.length);
    }
    return lists(stored, wanted, rows).withNulls(nulls);
  }

  private FlatVector lists(FieldVector stored, DataType wanted, int[] rows) {
    FieldVector child = stored.getChildrenFromFields().get(0);
    int[] starts = new int[rows.length];
    int[] lengths = new int[rows.length];
    IntStream.Builder picked = IntStream.builder();
    int total = 0;
    for (int i = 0; i < rows.length; i++) {
      starts[i] = total;
      if (rows[i] >= 0) {
        int first = offset(stored, rows[i]);
        lengths[i] = offset(stored, rows[i] + 1) - first;
        check(
            first >= 0 && lengths[i] >= 0 && lengths[i] <= child.getValueCount() - first,
            "a list lies outside its elements");
        IntStream.range(first, first + lengths[i]).forEach(picked);
        total += lengths[i];
      }
    }
    int[] items = picked.build().toArray();
    FlatVector elements;
    if (wanted instanceof MapType map) {
      List<FieldVector> parts = child.getChildrenFromFields();
      FlatVector[] entry = {
        decode(parts.get(0), map.keyType(), items), decode(parts.get(1), map.valueType(), items)
      };
      elements = new StructVector(entry, null, total);
    } else {
      elements = decode(child, Layout.elementType(wanted), items);
    }
    return new ArrayVector(elements, starts, lengths, null, rows.length);
  }

  private static int offset(FieldVector lists, int row) {
    return lists instanceof LargeListVector large
        ? Math.toIntExact(large.getElementStartIndex(row))
        : ((BaseListVector) lists).getElementStartIndex(row);
  }

  private static FlatVector primitives(FieldVector stored, DataType type, int[] rows) {
    VectorBuilder out = VectorBuilder.of(type, rows.length);
    for (int row : rows) {
      if (row < 0) {
        out.appendNull();
      } else if (stored instanceof VariableWidthFieldVector bytes) {
        check(
            bytes.getValueLength(row) <= stored.getAllocator().getAllocatedMemory(),
            "a string is longer than its column");
        out.appendBytes(Bytes.of(bytes.get(row)));
      } else if (stored instanceof FixedSizeBinaryVector bytes) {
        out.appendBytes(Bytes.of(bytes.get(row)));
      } else if (stored instanceof FloatingPointVector floats) {
        out.appendDouble(floats.getValueAsDouble(row));
      } else if (stored instanceof BitVector bits) {
        out.appendLong(bits.get(row));
      } else if (stored instanceof BaseIntVector integers) {
        long value = integers.getValueAsLong(row);
        if (out instanceof WideBuilder unsigned) {
          unsigned.append(0, value);
        } else {
          out.appendLong(value);
        }
      } else {
        appendFixed((BaseFixedWidthVector) stored, row, out);
      }
    }
    return out.build();
  }

  /** Decimals, dates, times and intervals, straight from their bytes. */
  private static void appendFixed(BaseFixedWidthVector stored, int row, VectorBuilder out) {
    ArrowBuf data = stored.getDataBuffer();
    int width = stored.getTypeWidth();
    long at = (long) row * width;
    if (out instanceof WideBuilder wide) {
      wide.append(data.getLong(at + Long.BYTES), data.getLong(at));
    } else if (out instanceof StructBuilder) {
      int first = data.getInt(at);
      int second = data.getInt(at + Integer.BYTES);
      CalendarSpan span =
          width == Long.BYTES
              ? new CalendarSpan(0, first, second * 1000L)
              : new CalendarSpan(first, second, data.getLong(at + Long.BYTES) / 1000);
      span.appendTo(out);
    } else {
      out.appendLong(width == Integer.BYTES ? data.getInt(at) : data.getLong(at));
    }
  }

  private static UnaryOperator<FlatVector> units(FieldVector stored) {
    ArrowType type = stored.getField().getType();
    if (type instanceof ArrowType.Timestamp timestamp) {
      return Conversions.timestamps(stored.getName(), ArrowTypes.nanos(timestamp.getUnit()));
    }
    if (type instanceof ArrowType.Duration duration) {
      return Conversions.timestamps(stored.getName(), ArrowTypes.nanos(duration.getUnit()));
    }
    if (type instanceof ArrowType.Time time) {
      return Conversions.times(stored.getName(), ArrowTypes.nanos(time.getUnit()));
    }
    return type instanceof ArrowType.Date date && date.getUnit() == DateUnit.MILLISECOND
        ? Conversions.longs(millis -> Math.floorDiv(millis, MILLIS_PER_DAY))
        : Conversions.NONE;
  }
}
