package io.enginesql.source.internal.parquet.write;

import io.enginesql.connector.Options;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.apache.parquet.format.CompressionCodec;

/**
 * The choices of a Parquet write.
 *
 * @param legacy whether to lay out decimals, lists and maps as older Hive and Impala expect
 * @param timestamps INT96, TIMESTAMP_MICROS or TIMESTAMP_MILLIS
 */
public record ParquetEncoder(
    StructType schema,
    CompressionCodec codec,
    boolean legacy,
    String timestamps,
    boolean dictionaries,
    long groupBytes,
    long pageBytes,
    int pageRows)
    implements FileEncoder {

  private static final List<String> CODECS =
      List.of("none", "uncompressed", "snappy", "gzip", "zstd", "lz4", "lz4_raw");

  public static ParquetEncoder of(StructType schema, Options options, SqlSettings settings) {
    String fallback = options.text("parquet.compression", settings.get(Settings.PARQUET_CODEC));
    String codec = options.withDefault("compression", fallback).choice("compression", "", CODECS);
    boolean legacy = settings.get(Settings.PARQUET_LEGACY_FORMAT);
    boolean chosen = settings.values().containsKey(Settings.PARQUET_TIMESTAMP_TYPE.name());
    ParquetEncoder encoder =
        new ParquetEncoder(
            schema,
            switch (codec) {
              case "none" -> CompressionCodec.UNCOMPRESSED;
              case "lz4" -> CompressionCodec.LZ4_RAW;
              default -> CompressionCodec.valueOf(codec.toUpperCase(Locale.ROOT));
            },
            legacy,
            legacy && !chosen ? "INT96" : settings.get(Settings.PARQUET_TIMESTAMP_TYPE),
            options.flag("parquet.enable.dictionary", true),
            options.number("parquet.block.size", 128 << 20),
            Math.min(1 << 28, options.number("parquet.page.size", 1 << 20)),
            (int)
                Math.max(
                    1, Math.min(1 << 20, options.number("parquet.page.row.count.limit", 20_480))));
    // Refuses the types that cannot be written before any task starts.
    SchemaWriter.of(encoder);
    return encoder;
  }

  @Override
  public String extension() {
    return switch (codec) {
      case UNCOMPRESSED -> ".parquet";
      case GZIP -> ".gz.parquet";
      default -> "." + codec.name().toLowerCase(Locale.ROOT).replace("_", "") + ".parquet";
    };
  }

  @Override
  public boolean describesColumns() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) throws IOException {
    return new ParquetSink(this, output);
  }
}
