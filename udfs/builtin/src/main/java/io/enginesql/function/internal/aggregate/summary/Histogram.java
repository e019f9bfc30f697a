package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.types.DataType;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Ben-Haim and Tom-Tov's streaming histogram: when there are too many bins, the closest two join.
 */
public final class Histogram implements Summary {
  /** Chooses among equally close bins as Hive and Spark do. */
  private static final long TIE_SEED = 31_183;

  private record Bin(double center, double height) {}

  private final DataType type;
  private final int mostBins;
  private final List<Bin> bins = new ArrayList<>();
  private final Random ties = new Random(TIE_SEED);

  public Histogram(DataType type, int mostBins) {
    this.type = type;
    this.mostBins = mostBins;
  }

  @Override
  public void add(FlatVector values, int row) {
    insert(new Bin(Measures.get(type, values, row), 1));
    shrink();
  }

  @Override
  public void merge(ByteBuffer state) {
    while (state.hasRemaining()) {
      insert(new Bin(state.getDouble(), state.getDouble()));
    }
    shrink();
  }

  private void insert(Bin bin) {
    int place = Collections.binarySearch(bins, bin, Comparator.comparingDouble(Bin::center));
    if (place < 0) {
      bins.add(-place - 1, bin);
    } else {
      bins.set(place, new Bin(bin.center, bins.get(place).height + bin.height));
    }
  }

  private void shrink() {
    while (bins.size() > mostBins) {
      int closest = 0;
      int equallyClose = 1;
      for (int i = 1; i < bins.size() - 1; i++) {
        if (gap(i) < gap(closest)) {
          closest = i;
          equallyClose = 1;
        } else if (gap(i) == gap(closest) && ties.nextDouble() <= 1.0 / ++equallyClose) {
          closest = i;
        }
      }
      Bin left = bins.get(closest);
      Bin right = bins.remove(closest + 1);
      double height = left.height + right.height;
      bins.set(
          closest,
          new Bin(
              left.center * (left.height / height) + right.center / height * right.height, height));
    }
  }

  private double gap(int index) {
    return bins.get(index + 1).center - bins.get(index).center;
  }

  @Override
  public byte[] state() {
    ByteBuffer state = ByteBuffer.allocate(2 * Double.BYTES * bins.size());
    bins.forEach(bin -> state.putDouble(bin.center).putDouble(bin.height));
    return state.array();
  }

  @Override
  public void appendResult(VectorBuilder out) {
    if (bins.isEmpty()) {
      out.appendNull();
      return;
    }
    ArrayBuilder result = (ArrayBuilder) out;
    StructBuilder points = (StructBuilder) result.elements();
    for (Bin bin : bins) {
      Measures.append(type, bin.center, points.field(0));
      points.field(1).appendDouble(bin.height);
      points.endStruct();
    }
    result.endArray();
  }

  @Override
  public long retainedBytes() {
    return 40L * bins.size();
  }
}
