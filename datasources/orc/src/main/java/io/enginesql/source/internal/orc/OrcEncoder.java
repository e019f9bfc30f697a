package io.enginesql.source.internal.orc;

import io.enginesql.connector.Options;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.DataType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.StructVector;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.orc.CompressionKind;
import org.apache.orc.OrcFile;
import org.apache.orc.TypeDescription;
import org.apache.orc.Writer;
import org.apache.orc.storage.common.type.HiveDecimal;
import org.apache.orc.storage.ql.exec.vector.BytesColumnVector;
import org.apache.orc.storage.ql.exec.vector.ColumnVector;
import org.apache.orc.storage.ql.exec.vector.DateColumnVector;
import org.apache.orc.storage.ql.exec.vector.DecimalColumnVector;
import org.apache.orc.storage.ql.exec.vector.DoubleColumnVector;
import org.apache.orc.storage.ql.exec.vector.ListColumnVector;
import org.apache.orc.storage.ql.exec.vector.LongColumnVector;
import org.apache.orc.storage.ql.exec.vector.MapColumnVector;
import org.apache.orc.storage.ql.exec.vector.MultiValuedColumnVector;
import org.apache.orc.storage.ql.exec.vector.StructColumnVector;
import org.apache.orc.storage.ql.exec.vector.TimestampColumnVector;
import org.apache.orc.storage.ql.exec.vector.VectorizedRowBatch;

/** Writes ORC files, in the proleptic calendar and marked as such. */
record OrcEncoder(StructType schema, CompressionKind codec, Options options)
    implements FileEncoder {
  private static final List<String> CODECS =
      List.of("none", "uncompressed", "snappy", "zlib", "lzo", "zstd", "lz4", "brotli");

  static OrcEncoder of(StructType schema, Options options, SqlSettings settings) {
    String fallback = options.text("orc.compress", settings.get(Settings.ORC_CODEC));
    String codec = options.withDefault("compression", fallback).choice("compression", "", CODECS);
    return new OrcEncoder(
        schema,
        CompressionKind.valueOf(codec.replace("uncompressed", "none").toUpperCase(Locale.ROOT)),
        options);
  }

  @Override
  public String extension() {
    return codec == CompressionKind.NONE
        ? ".orc"
        : "." + codec.name().toLowerCase(Locale.ROOT) + ".orc";
  }

  @Override
  public boolean describesColumns() {
    return true;
  }

  @Override
  public Sink open(OutputStream output) throws IOException {
    Configuration tuning = new Configuration(false);
    options.asMap().forEach((name, value) -> tuning.set(name.toLowerCase(Locale.ROOT), value));
    TypeDescription type = OrcTypes.write(schema);
    Writer writer =
        OrcFile.createWriter(
            OneFileSystem.NAME,
            OrcFile.writerOptions(tuning)
                .fileSystem(OneFileSystem.writing(output))
                .setSchema(type)
                .compress(codec)
                .blockPadding(false)
                .setProlepticGregorian(true));
    return new OrcSink(writer, type.createRowBatch(), Types.fieldTypes(schema));
  }

  private record OrcSink(Writer writer, VectorizedRowBatch rows, List<DataType> types)
      implements Sink {
    @Override
    public void write(Batch batch) throws IOException {
      for (int start = 0; start < batch.size(); start += rows.getMaxSize()) {
        Batch part = batch.slice(start, Math.min(rows.getMaxSize(), batch.size() - start));
        rows.reset();
        rows.size = part.size();
        for (int i = 0; i < part.width(); i++) {
          fill(types.get(i), part.column(i).flatten(), rows.cols[i]);
        }
        writer.addRowBatch(rows);
      }
    }

    @Override
    public void finish() throws IOException {
      writer.close();
    }
  }

  private static void fill(DataType type, FlatVector values, ColumnVector target) {
    int size = values.size();
    target.ensureSize(size, false);
    target.noNulls = values.nulls() == null;
    for (int row = 0; row < size; row++) {
      target.isNull[row] = values.isNull(row);
    }
    if (target instanceof DateColumnVector dates) {
      dates.setUsingProlepticCalendar(true);
    } else if (target instanceof TimestampColumnVector times) {
      times.setUsingProlepticCalendar(true);
    }
    if (target instanceof StructColumnVector structs) {
      for (int i = 0; i < structs.fields.length; i++) {
        fill(
            ((StructType) type).apply(i).dataType(),
            ((StructVector) values).extractField(i),
            structs.fields[i]);
      }
    } else if (target instanceof MultiValuedColumnVector lists) {
      fillLists(type, ((ArrayVector) values).compact(), lists);
    } else {
      for (int row = 0; row < size; row++) {
        if (!target.isNull[row]) {
          set(type, values, row, target);
        }
      }
    }
  }

  private static void fillLists(DataType type, ArrayVector values, MultiValuedColumnVector target) {
    for (int row = 0; row < values.size(); row++) {
      target.offsets[row] = values.starts()[row];
      target.lengths[row] = values.lengths()[row];
    }
    target.childCount = values.elements().size();
    if (target instanceof MapColumnVector maps) {
      StructVector entries = (StructVector) values.elements();
      fill(((MapType) type).keyType(), entries.field(0), maps.keys);
      fill(((MapType) type).valueType(), entries.field(1), maps.values);
    } else {
      fill(Layout.elementType(type), values.elements(), ((ListColumnVector) target).child);
    }
  }

  private static void set(DataType type, FlatVector values, int row, ColumnVector target) {
    if (target instanceof LongColumnVector longs) {
      longs.vector[row] = values.getLong(row);
    } else if (target instanceof DoubleColumnVector doubles) {
      doubles.vector[row] = values.getDouble(row);
    } else if (target instanceof BytesColumnVector bytes) {
      Bytes value = values.getBytes(row);
      bytes.setRef(row, value.data(), value.start(), value.length());
    } else if (target instanceof TimestampColumnVector times) {
      times.time[row] = Math.floorDiv(values.getLong(row), 1000);
      times.nanos[row] = Math.floorMod(values.getLong(row), 1_000_000) * 1000;
    } else {
      BigDecimal value = values.getDecimal(row, ((DecimalType) type).scale());
      ((DecimalColumnVector) target).vector[row].set(HiveDecimal.create(value));
    }
  }
}
