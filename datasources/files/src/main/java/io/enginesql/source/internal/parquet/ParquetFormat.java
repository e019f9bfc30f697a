package io.enginesql.source.internal.parquet;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.Domain;
import io.enginesql.connector.SplitReader;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.source.internal.file.DataFile;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.parquet.page.Leaf;
import io.enginesql.source.internal.parquet.schema.SchemaNode;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.parquet.format.ColumnMetaData;
import org.jspecify.annotations.Nullable;

/** The Parquet files of one table. It keeps their footers, and counts extents in rows. */
final class ParquetFormat implements FileFormat {
  private static final long serialVersionUID = 1L;

  private final SqlSettings settings;
  private final WriterCalendar calendar;
  private final boolean binaryAsString;
  private final StructType schema;
  private transient volatile @Nullable Map<FileStatus, Footer> footers;

  ParquetFormat(FileSource source) {
    settings = source.settings();
    calendar = WriterCalendar.assumed(source.options(), settings);
    binaryAsString = settings.get(Settings.PARQUET_BINARY_AS_STRING);
    boolean merge =
        source.options().flag("mergeSchema", settings.get(Settings.PARQUET_MERGE_SCHEMA));
    schema =
        source.schema() != null
            ? source.schema()
            : source.schemaOfFiles(merge, file -> footer(file).schema());
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public List<Extent> extents(DataFile file, FileScan scan) throws IOException {
    Footer footer = footer(file);
    Map<Domain, Leaf> filters = new IdentityHashMap<>();
    for (Domain domain : scan.domains()) {
      StructField field = schema.apply(domain.column());
      SchemaNode node = footer.root().child(field.name(), settings);
      if (node == null) {
        return List.of();
      }
      if (node.isPrimitive()) {
        filters.put(domain, LeafConversions.bind(node, field.dataType(), footer.calendar()));
      }
    }
    List<Extent> extents = new ArrayList<>();
    try (Pruner pruner = new Pruner(file, footer)) {
      for (int group = 0; group < footer.groups(); group++) {
        long first = footer.firstRow(group);
        List<Pruner.Range> ranges =
            List.of(new Pruner.Range(0, footer.firstRow(group + 1) - first));
        for (Map.Entry<Domain, Leaf> filter : filters.entrySet()) {
          ranges = pruner.narrow(ranges, group, filter.getValue(), filter.getKey());
        }
        for (Pruner.Range range : ranges) {
          long weight = (range.end() - range.start()) * Extent.ROW_WEIGHT;
          if (weight > 0) {
            extents.add(new Extent(file, first + range.start(), first + range.end(), weight, true));
          }
        }
      }
    }
    return extents;
  }

  @Override
  public SplitReader open(List<Extent> extents, FileScan scan) throws IOException {
    List<StructField> fields = new ArrayList<>();
    for (int column : scan.columns()) {
      fields.add(schema.apply(column));
    }
    Footer footer = footer(extents.get(0).file());
    return new ParquetReader(footer, extents, fields, scan.batchRows(), settings);
  }

  @Override
  public long estimateRows(DataFile file) throws IOException {
    Footer footer = footer(file);
    return footer.firstRow(footer.groups());
  }

  @Override
  public ColumnStatistics columnStatistics(List<DataFile> files, int column) {
    ColumnEstimate estimate = new ColumnEstimate();
    for (DataFile file : files) {
      FileErrors.reading(file.path(), () -> addChunks(estimate, file, schema.apply(column)));
    }
    return estimate.result();
  }

  private ColumnEstimate addChunks(ColumnEstimate estimate, DataFile file, StructField field)
      throws IOException {
    Footer footer = footer(file);
    SchemaNode node = footer.root().child(field.name(), settings);
    if (node == null) {
      estimate.addNulls(footer.firstRow(footer.groups()));
    } else if (node.isPrimitive()) {
      Leaf leaf = LeafConversions.bind(node, field.dataType(), footer.calendar());
      for (int group = 0; group < footer.groups(); group++) {
        ColumnMetaData chunk = footer.chunk(group, leaf.index()).meta_data;
        estimate.add(file, chunk, Bounds.ofChunk(footer, leaf, chunk));
      }
    }
    return estimate;
  }

  @Override
  public void retain(List<DataFile> files) {
    footers().keySet().retainAll(files.stream().map(DataFile::status).collect(Collectors.toSet()));
  }

  private Footer footer(DataFile file) throws IOException {
    Footer footer = footers().get(file.status());
    if (footer == null) {
      footer = Footer.read(file, binaryAsString, calendar);
      footers().put(file.status(), footer);
    }
    return footer;
  }

  private Map<FileStatus, Footer> footers() {
    Map<FileStatus, Footer> known = footers;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      footers = known;
    }
    return known;
  }
}
