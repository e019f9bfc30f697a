package io.enginesql.source.hive;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.hive.metastore.api.StorageDescriptor;

/** The formats that both Hive and our own readers know, by the classes that Hive names for them. */
enum HiveFormat {
  PARQUET(
      "ql.io.parquet.serde.ParquetHiveSerDe",
      "hive.ql.io.parquet.MapredParquetInputFormat",
      "MapredParquetOutputFormat"),
  ORC("ql.io.orc.OrcSerde", "hive.ql.io.orc.OrcInputFormat", "OrcOutputFormat"),
  TEXTFILE(
      "serde2.lazy.LazySimpleSerDe", "mapred.TextInputFormat", "HiveIgnoreKeyTextOutputFormat");

  private final String serde;
  private final String input;
  private final String output;

  HiveFormat(String serde, String input, String output) {
    this.serde = "org.apache.hadoop.hive." + serde;
    this.input = "org.apache.hadoop." + input;
    this.output =
        "org.apache.hadoop.hive.ql.io."
            + (input.startsWith("mapred") ? "" : provider() + ".")
            + output;
  }

  static Optional<HiveFormat> of(StorageDescriptor storage) {
    return Stream.of(values())
        .filter(
            format ->
                format.serde.equals(storage.getSerdeInfo().getSerializationLib())
                    && format.input.equals(storage.getInputFormat()))
        .findFirst();
  }

  static Optional<HiveFormat> ofProvider(String provider) {
    return Stream.of(values()).filter(format -> format.provider().equals(provider)).findFirst();
  }

  String provider() {
    return name().toLowerCase(Locale.ROOT);
  }

  void describe(StorageDescriptor storage) {
    storage.getSerdeInfo().setSerializationLib(serde);
    storage.setInputFormat(input);
    storage.setOutputFormat(output);
  }

  /** What Spark records for a table that Hive cannot read. */
  static void describeOpaque(StorageDescriptor storage) {
    storage.getSerdeInfo().setSerializationLib(TEXTFILE.serde);
    storage.setInputFormat("org.apache.hadoop.mapred.SequenceFileInputFormat");
    storage.setOutputFormat("org.apache.hadoop.hive.ql.io.HiveSequenceFileOutputFormat");
  }
}
