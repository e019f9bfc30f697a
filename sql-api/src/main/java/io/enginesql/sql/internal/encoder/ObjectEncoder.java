package io.enginesql.sql.internal.encoder;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.Row;
import io.enginesql.core.internal.ArrayRow;
import io.enginesql.core.internal.JavaInput;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.Tuple3;
import io.enginesql.rdd.Tuple4;
import io.enginesql.rdd.Tuple5;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.sql.Encoder;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.Batch;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The one kind of encoder. A struct's fields are the columns; anything else is one column, {@code
 * value}.
 */
public record ObjectEncoder<T>(Codec codec) implements Encoder<T> {
  public static <T> ObjectEncoder<T> of(Encoder<T> encoder) {
    if (encoder instanceof ObjectEncoder<T> own) {
      return own;
    }
    throw new IllegalArgumentException(
        "An encoder must come from Encoders, but this is " + encoder + ".");
  }

  public static ObjectEncoder<Row> ofRows(StructType schema) {
    return new ObjectEncoder<>(new RowCodec(schema));
  }

  /** For tuples of two to five values. */
  public static <T> ObjectEncoder<T> tuple(List<? extends Encoder<?>> parts) {
    Class<?> type =
        List.of(Tuple2.class, Tuple3.class, Tuple4.class, Tuple5.class).get(parts.size() - 2);
    return new ObjectEncoder<>(StructCodec.tuple(type, Lists.map(parts, part -> of(part).codec)));
  }

  /** The encoder for use on the driver of a context. */
  public ObjectEncoder<T> on(Environment environment) {
    return new ObjectEncoder<>(codec.on(environment));
  }

  public boolean isStruct() {
    return codec instanceof StructCodec || codec instanceof RowCodec;
  }

  @Override
  public StructType schema() {
    return isStruct()
        ? (StructType) codec.type()
        : new StructType().add("value", codec.type(), codec.nullable());
  }

  /** The schema as the engine's vectors and expressions see it. */
  public StructType columns() {
    return (StructType) Types.withoutLengthLimits(schema());
  }

  public Batch encode(List<? extends T> objects) {
    List<Row> rows = new ArrayList<>(objects.size());
    for (T object : objects) {
      Object value = codec.toValueOrNull(object);
      rows.add(isStruct() ? (Row) value : new ArrayRow(new Object[] {value}, null));
    }
    return JavaInput.batch(columns(), rows);
  }

  /** Encodes each object as it comes, since a user's iterator may hand out the same one again. */
  public Iterator<Batch> encode(Iterator<? extends T> objects, int batchRows) {
    StructType columns = columns();
    return Batches.from(
        () -> {
          if (!objects.hasNext()) {
            return null;
          }
          StructBuilder rows = (StructBuilder) VectorBuilder.of(columns, 16);
          do {
            Object value = codec.toValueOrNull(objects.next());
            JavaInput.append(
                columns,
                false,
                isStruct() ? value : new ArrayRow(new Object[] {value}, null),
                rows,
                "the row");
          } while (rows.size() < batchRows && objects.hasNext());
          Vector[] vectors = new Vector[columns.size()];
          Arrays.setAll(vectors, i -> rows.field(i).build());
          return new Batch(vectors, rows.size());
        });
  }

  /** Matches the encoder to the columns of a query, or says why they do not fit. */
  public Decoder<T> decoder(StructType stored, SqlSettings settings) {
    Place place = new Place(codec.javaClass().getSimpleName(), "", settings);
    List<Integer> used = Lists.range(0, stored.size());
    if (codec instanceof StructCodec struct) {
      used =
          IntStream.of(struct.positions(stored, place))
              .filter(position -> position >= 0)
              .distinct()
              .sorted()
              .boxed()
              .toList();
    }
    StructType read = DataTypes.createStructType(Lists.map(used, stored::apply));
    JavaValues values = new JavaValues(settings.get(Settings.JAVA_TIME) || !codec.holdsRows());
    if (isStruct()) {
      return new Decoder<>(codec, used, read, values, codec.reader(read, place));
    }
    StructCodec.requireSize(stored, 1, place);
    Codec.Reader only =
        codec.reader(stored.apply(0).dataType(), place.field(stored.apply(0).name()));
    return new Decoder<>(
        codec, used, read, values, row -> only.read(((Row) requireNonNull(row)).get(0)));
  }
}
