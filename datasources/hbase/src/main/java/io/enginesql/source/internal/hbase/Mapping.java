package io.enginesql.source.internal.hbase;

import io.enginesql.connector.Options;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where each column of a schema lies in a row of HBase.
 *
 * @param key the position of the column that is the row key
 */
record Mapping(List<Place> places, int key) implements Serializable {
  private static final Pattern ENTRY = Pattern.compile("(:key|([^:]+):(.*?))(?:#(binary|text))?");

  /** A column's cell, or the row key, whose family is empty. */
  record Place(String column, Bytes family, Bytes qualifier, CellCodec codec)
      implements Serializable {}

  static Mapping of(StructType schema, Options options, ZoneId zone) {
    String[] entries = options.text("columns", "").split(",", -1);
    String encoding = options.choice("encoding", "binary", List.of("binary", "text"));
    String expected =
        "`:key` once and a different `family:qualifier` for each other column, "
            + schema.size()
            + " in all";
    List<Place> places = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int key = -1;
    for (String text : entries) {
      Matcher entry = ENTRY.matcher(text.trim());
      if (entries.length != schema.size() || !entry.matches() || !seen.add(entry.group(1))) {
        throw options.invalid("columns", expected);
      }
      StructField field = schema.apply(places.size());
      CellCodec codec =
          CellCodec.of(
              field, Objects.requireNonNullElse(entry.group(4), encoding).equals("text"), zone);
      if (entry.group(2) == null) {
        key = places.size();
        places.add(new Place(field.name(), Bytes.EMPTY, Bytes.EMPTY, codec));
      } else {
        places.add(
            new Place(field.name(), Bytes.of(entry.group(2)), Bytes.of(entry.group(3)), codec));
      }
    }
    if (key < 0) {
      throw options.invalid("columns", expected);
    }
    return new Mapping(List.copyOf(places), key);
  }

  /** The places of all columns but the key. */
  List<Place> cells() {
    return places.stream().filter(place -> place.family().length() > 0).toList();
  }
}
