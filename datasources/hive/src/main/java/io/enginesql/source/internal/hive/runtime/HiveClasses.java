package io.enginesql.source.internal.hive.runtime;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.Options;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The three classes by which Hive names a format. */
public record HiveClasses(String serde, String inputFormat, String outputFormat)
    implements Serializable {
  /** The options that name them. */
  public static final List<String> OPTIONS =
      List.of("serde", "inputFormat", "outputFormat", "fileFormat");

  private static final String HIVE = "org.apache.hadoop.hive.";
  private static final String LAZY = "serde2.lazy.LazySimpleSerDe";

  public static final HiveClasses TEXTFILE =
      ofHadoop(LAZY, "TextInputFormat", "HiveIgnoreKeyTextOutputFormat");
  public static final HiveClasses SEQUENCEFILE =
      ofHadoop(LAZY, "SequenceFileInputFormat", "HiveSequenceFileOutputFormat");
  public static final HiveClasses PARQUET =
      ofHive("ql.io.parquet.serde.ParquetHiveSerDe", "parquet.MapredParquet");
  public static final HiveClasses ORC = ofHive("ql.io.orc.OrcSerde", "orc.Orc");

  /** By the word after STORED AS. */
  private static final Map<String, HiveClasses> NAMED =
      Map.of(
          "textfile", TEXTFILE,
          "sequencefile", SEQUENCEFILE,
          "parquet", PARQUET,
          "orc", ORC,
          "rcfile", ofHive("serde2.columnar.LazyBinaryColumnarSerDe", "RCFile"),
          "avro", ofHive("serde2.avro.AvroSerDe", "avro.AvroContainer"),
          "jsonfile",
              new HiveClasses(
                  HIVE + "serde2.JsonSerDe", TEXTFILE.inputFormat, TEXTFILE.outputFormat));

  private static HiveClasses ofHadoop(String serde, String input, String output) {
    return new HiveClasses(
        HIVE + serde, "org.apache.hadoop.mapred." + input, HIVE + "ql.io." + output);
  }

  private static HiveClasses ofHive(String serde, String format) {
    String prefix = HIVE + "ql.io." + format;
    return new HiveClasses(HIVE + serde, prefix + "InputFormat", prefix + "OutputFormat");
  }

  public static HiveClasses of(Options options) {
    String name =
        options.choice("fileFormat", "textfile", List.copyOf(new TreeSet<>(NAMED.keySet())));
    HiveClasses usual = requireNonNull(NAMED.get(name));
    return new HiveClasses(
        options.text("serde", usual.serde),
        options.text("inputFormat", usual.inputFormat),
        options.text("outputFormat", usual.outputFormat));
  }

  /** The classes of a source of the engine's own. */
  public static Optional<HiveClasses> ofProvider(String provider) {
    return Optional.ofNullable(NAMED.get(provider))
        .filter(classes -> classes.ownProvider().isPresent());
  }

  /** The source of the engine's own that reads these files, if there is one. */
  public Optional<String> ownProvider() {
    return Stream.of("parquet", "orc", "textfile")
        .filter(
            name -> {
              HiveClasses known = requireNonNull(NAMED.get(name));
              return known.serde.equals(serde) && known.inputFormat.equals(inputFormat);
            })
        .findFirst();
  }

  /** Whether the input format is one of Hive's that find their records from any byte on. */
  public boolean hasKnownInput() {
    return NAMED.values().stream().anyMatch(known -> known.inputFormat.equals(inputFormat));
  }
}
