package io.enginesql.sql.internal.encoder;

import io.enginesql.core.Row;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.internal.Lists;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Makes objects of a query's rows.
 *
 * @param columns the positions of the columns that it needs
 * @param schema those columns
 */
public record Decoder<T>(
    Codec codec, List<Integer> columns, StructType schema, JavaValues values, Codec.Reader reader)
    implements Serializable {
  /** The same for batches that have just the needed columns. */
  public Decoder<T> narrowed() {
    return new Decoder<>(codec, Lists.range(0, columns.size()), schema, values, reader);
  }

  /** The same for batches that have other columns in front. */
  public Decoder<T> shifted(int offset) {
    return new Decoder<>(
        codec, Lists.map(columns, column -> column + offset), schema, values, reader);
  }

  public List<T> decode(Batch batch) {
    List<T> objects = new ArrayList<>(batch.size());
    for (Row row :
        values.rows(
            schema, batch.project(columns.stream().mapToInt(Integer::intValue).toArray()))) {
      objects.add(read(row));
    }
    return objects;
  }

  public Iterator<T> decode(Iterator<Batch> batches) {
    return Iterators.flatMap(batches, batch -> decode(batch).iterator());
  }

  /** The object for a row of just the needed columns. */
  @SuppressWarnings({"unchecked", "NullAway"}) // A Dataset may hold nulls.
  public T read(Row row) {
    return (T) reader.read(row);
  }
}
