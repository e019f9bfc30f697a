package io.enginesql.function.internal.map;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.ValueSet;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import java.io.Serializable;
import java.time.ZoneOffset;
import java.util.Arrays;

/** Makes maps of entries whose keys are yet to be checked for nulls and repeats. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class MapWriter {
  private final DataType keyType;
  private final boolean lastWins;
  private final ValueSet keys = new ValueSet();
  private FlatVector[] valueVectors = new FlatVector[8];
  private int[] valueRows = new int[8];

  /** Puts one row's entries. */
  @FunctionalInterface
  public interface Entries extends Serializable {
    /** Returns false, having put nothing, if the map is null. */
    boolean put(FlatVector[] arguments, int row, MapWriter map);
  }

  private MapWriter(DataType keyType, boolean lastWins) {
    this.keyType = keyType;
    this.lastWins = lastWins;
  }

  /** Kernels that make maps, and show every row to {@code entries}, also one with nulls. */
  public static Kernel.Factory kernels(CallSite call, MapType type, Entries entries) {
    if (Types.contains(type.keyType(), MapType.class::isInstance)) {
      throw call.mismatch(
          "INVALID_MAP_KEY_TYPE",
          "a key cannot be or hold a map, as " + type.keyType().sql() + " does.");
    }
    boolean lastWins = call.settings().get(Settings.MAP_KEY_POLICY).equals("LAST_WIN");
    return task -> {
      MapWriter map = new MapWriter(type.keyType(), lastWins);
      return Kernels.rowsWithNulls(
          type,
          (in, row, out) -> {
            map.keys.clear();
            if (entries.put(in, row, map)) {
              map.appendTo((ArrayBuilder) out);
            } else {
              out.appendNull();
            }
          });
    };
  }

  /** Puts keys and values, of which there are equally many. */
  public void putAll(Items newKeys, Items values) {
    for (int i = 0; i < newKeys.size(); i++) {
      put(newKeys.values(), newKeys.start() + i, values.values(), values.start() + i);
    }
  }

  void put(FlatVector key, int keyRow, FlatVector value, int valueRow) {
    if (key.isNull(keyRow)) {
      throw new SqlException("NULL_MAP_KEY", "The key of a map cannot be null.");
    }
    int number = keys.size();
    if (!keys.add(key, keyRow)) {
      if (!lastWins) {
        throw new SqlException(
            "DUPLICATED_MAP_KEY",
            "The key "
                + TextWriter.forDisplay(keyType, ZoneOffset.UTC).text(key, keyRow)
                + " comes twice in a map. Set spark.sql.mapKeyDedupPolicy to LAST_WIN to keep the"
                + " later value.");
      }
      number = keys.find(key, keyRow);
    }
    if (number == valueRows.length) {
      valueVectors = Arrays.copyOf(valueVectors, 2 * number);
      valueRows = Arrays.copyOf(valueRows, 2 * number);
    }
    valueVectors[number] = value;
    valueRows[number] = valueRow;
  }

  private void appendTo(ArrayBuilder out) {
    StructBuilder entries = (StructBuilder) out.elements();
    for (int number = 0; number < keys.size(); number++) {
      keys.appendTo(entries.field(0), number);
      entries.field(1).append(valueVectors[number], valueRows[number]);
      entries.endStruct();
    }
    out.endArray();
  }
}
