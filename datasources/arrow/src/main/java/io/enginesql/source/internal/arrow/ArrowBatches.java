package io.enginesql.source.internal.arrow;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Vector;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.arrow.vector.util.DictionaryUtility;

/** Copies batches to and from Arrow's vectors in memory. */
public final class ArrowBatches {
  private ArrowBatches() {}

  public static Schema schema(StructType columns, ZoneId zone) {
    return new Schema(ArrowTypes.write(columns, zone));
  }

  /**
   * The columns of a schema in memory, where a field with a dictionary has the type of its indices.
   */
  public static StructType columns(Schema schema, DictionaryProvider dictionaries) {
    return ArrowTypes.read(
        schema.getFields().stream()
            .map(field -> DictionaryUtility.toMessageFormat(field, dictionaries, new HashSet<>()))
            .toList());
  }

  /** Replaces the contents of a root that has the batch's schema. */
  public static void fill(Batch batch, VectorSchemaRoot root) {
    ArrowEncoder.fill(batch, root);
  }

  public static Batch read(
      VectorSchemaRoot root,
      int[] rows,
      StructType columns,
      DictionaryProvider dictionaries,
      SqlSettings settings) {
    ArrowDecoder decoder = new ArrowDecoder(dictionaries, settings);
    Vector[] vectors = new Vector[columns.size()];
    Arrays.setAll(
        vectors, i -> decoder.decode(root.getVector(i), columns.apply(i).dataType(), rows));
    return new Batch(vectors, rows.length);
  }
}
