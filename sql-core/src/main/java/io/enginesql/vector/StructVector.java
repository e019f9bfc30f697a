package io.enginesql.vector;

import io.enginesql.vector.internal.Hashing;
import org.jspecify.annotations.Nullable;

/** A column of the {@link Layout#STRUCT} layout. The fields of a null row hold anything. */
public final class StructVector extends FlatVector {
  private static final long serialVersionUID = 1L;

  private final FlatVector[] fields;

  public StructVector(FlatVector[] fields, long @Nullable [] nulls, int size) {
    super(size, nulls);
    this.fields = fields;
  }

  public int fieldCount() {
    return fields.length;
  }

  /** A field as stored, to be read only in rows where the struct is not null. */
  public FlatVector field(int index) {
    return fields[index];
  }

  /** A field that is null also where the struct is. */
  public FlatVector extractField(int index) {
    FlatVector field = fields[index];
    return nulls == null ? field : field.withNulls(Nulls.union(nulls, field.nulls, size));
  }

  @Override
  public StructVector gather(int[] rows, int count) {
    FlatVector[] gathered = new FlatVector[fields.length];
    for (int i = 0; i < fields.length; i++) {
      gathered[i] = fields[i].gather(rows, count);
    }
    return new StructVector(gathered, Nulls.gather(nulls, rows, count), count);
  }

  @Override
  public StructVector withNulls(long @Nullable [] replacement) {
    return new StructVector(fields, replacement, size);
  }

  @Override
  public int compareValue(int row, FlatVector other, int otherRow) {
    StructVector that = (StructVector) other;
    for (int i = 0; i < fields.length; i++) {
      int order = fields[i].compare(row, that.fields[i], otherRow);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public long hashValue(int row) {
    long hash = 2;
    for (FlatVector field : fields) {
      hash = Hashing.combine(hash, field.hash(row));
    }
    return hash;
  }

  @Override
  public long retainedBytes() {
    long bytes = nullBytes();
    for (FlatVector field : fields) {
      bytes += field.retainedBytes();
    }
    return bytes;
  }
}
