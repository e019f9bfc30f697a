package io.enginesql.sql;

import io.enginesql.types.StructType;
import java.io.Serializable;

/** Says how the objects of a Dataset are stored as columns. {@link Encoders} makes them. */
public interface Encoder<T> extends Serializable {
  /** The columns that an object becomes. */
  StructType schema();
}
