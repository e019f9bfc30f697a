package io.enginesql.sql.internal.encoder;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.core.internal.ArrayRow;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For records and beans, whose fields are found by name, and tuples, whose are by position. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public record StructCodec(Class<?> javaClass, List<String> names, List<Codec> fields)
    implements Codec {
  public static StructCodec tuple(Class<?> javaClass, List<Codec> fields) {
    return new StructCodec(
        javaClass, Lists.map(Lists.range(1, fields.size() + 1), i -> "_" + i), fields);
  }

  @Override
  public StructType type() {
    return DataTypes.createStructType(
        Lists.map(
            Lists.range(0, names.size()),
            i ->
                DataTypes.createStructField(
                    names.get(i), fields.get(i).type(), fields.get(i).nullable())));
  }

  @Override
  public boolean holdsRows() {
    return fields.stream().anyMatch(Codec::holdsRows);
  }

  @Override
  public Codec on(Environment environment) {
    return new StructCodec(javaClass, names, Lists.map(fields, field -> field.on(environment)));
  }

  @Override
  public Row toValue(Object object) {
    Members members = Members.of(javaClass);
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = fields.get(i).toValueOrNull(members.get(object, i));
    }
    return new ArrayRow(values, null);
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    if (!(stored instanceof StructType struct)) {
      return Widenings.between(stored, type(), place);
    }
    int[] positions = positions(struct, place);
    Reader[] readers = new Reader[positions.length];
    for (int i = 0; i < readers.length; i++) {
      if (positions[i] >= 0) {
        readers[i] =
            fields.get(i).reader(struct.apply(positions[i]).dataType(), place.field(names.get(i)));
      }
    }
    return value ->
        value == null
            ? null
            : Members.of(javaClass).create(readFields((Row) value, positions, readers));
  }

  /** Where each field is stored; -1 for one that is never read. */
  int[] positions(StructType stored, Place place) {
    if (Members.isTuple(javaClass)) {
      requireSize(stored, names.size(), place);
      return IntStream.range(0, names.size()).toArray();
    }
    Members members = Members.of(javaClass);
    return IntStream.range(0, names.size())
        .map(i -> members.isWritable(i) ? position(stored, names.get(i), place) : -1)
        .toArray();
  }

  static @Nullable Object[] readFields(Row row, int[] positions, Reader[] readers) {
    @Nullable Object[] values = new Object[positions.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = positions[i] < 0 ? null : readers[i].read(row.get(positions[i]));
    }
    return values;
  }

  static void requireSize(StructType stored, int size, Place place) {
    if (stored.size() != size) {
      throw new AnalysisException(
          "UNSUPPORTED_DESERIALIZER.FIELD_NUMBER_MISMATCH",
          place
              + " has the "
              + stored.size()
              + " fields of "
              + stored.sql()
              + ", but "
              + place.target()
              + " needs "
              + size
              + ".");
    }
  }

  static int position(StructType stored, String name, Place place) {
    int[] found =
        IntStream.range(0, stored.size())
            .filter(i -> place.settings().sameName(stored.apply(i).name(), name))
            .toArray();
    if (found.length > 1) {
      throw new AnalysisException(
          "AMBIGUOUS_REFERENCE", place + " has " + found.length + " fields named `" + name + "`.");
    }
    if (found.length == 0) {
      throw new AnalysisException(
          place.path().isEmpty() ? "UNRESOLVED_COLUMN.WITH_SUGGESTION" : "FIELD_NOT_FOUND",
          place
              + " has no `"
              + name
              + "`, which "
              + place.target()
              + " needs."
              + Suggestions.didYouMean(name, List.of(stored.fieldNames())));
    }
    return found[0];
  }
}
