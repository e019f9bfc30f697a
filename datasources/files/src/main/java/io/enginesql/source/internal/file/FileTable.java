package io.enginesql.source.internal.file;

import io.enginesql.connector.ColumnStatistics;
import io.enginesql.connector.Domain;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableStatistics;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files under some paths. Its columns are fixed when it is opened; each scan lists anew. */
final class FileTable implements Table {
  private static final long serialVersionUID = 1L;
  private static final int FILES_SAMPLED = 32;
  private static final String METADATA_NAME = "_metadata";
  private static final StructType METADATA =
      new StructType()
          .add("file_path", DataTypes.StringType, false)
          .add("file_name", DataTypes.StringType, false)
          .add("file_size", DataTypes.LongType, false)
          .add("file_block_start", DataTypes.LongType, false)
          .add("file_block_length", DataTypes.LongType, false)
          .add("file_modification_time", DataTypes.TimestampType, false);

  private final String formatName;
  private final TableRequest request;
  private final Partitioning partitioning;
  private final FileFormat format;
  private final StructType schema;
  private final Tolerance tolerance;
  private transient volatile @Nullable Listed listed;

  /** A listing, and the estimates that were made from it. */
  private static final class Listed {
    final List<DataFile> files;
    final Map<Integer, ColumnStatistics> columns = new ConcurrentHashMap<>();
    volatile @Nullable TableStatistics statistics;

    Listed(List<DataFile> files) {
      this.files = files;
    }
  }

  FileTable(FileProvider provider, TableRequest given) {
    formatName = provider.name();
    request = withAbsolutePaths(given);
    tolerance = Tolerance.of(request.options(), request.settings());
    List<DataFile> files = new FileListing(request).list();
    listed = new Listed(files);
    partitioning = Partitioning.of(request, files);
    StructType stored = request.schema() == null ? null : partitioning.without(request.schema());
    format = provider.reading(new FileSource(files, stored, request.options(), request.settings()));
    provider.checkTypes(format.schema());
    schema =
        request.declared() && request.schema() != null
            ? request.schema()
            : (StructType) Types.asNullable(partitioning.addedTo(format.schema()));
  }

  /** A table must mean the same files wherever its tasks run. */
  private static TableRequest withAbsolutePaths(TableRequest request) {
    String option = request.options().get("path");
    List<String> paths =
        request.paths().isEmpty() && option != null ? List.of(option) : request.paths();
    if (paths.contains("")) {
      throw new AnalysisException("PATH_NOT_FOUND", "The path to read is empty.");
    }
    SqlSettings settings = request.settings();
    return new TableRequest(
        paths.stream().map(path -> FileSystem.of(path, settings.values()).absolute(path)).toList(),
        request.options(),
        request.schema(),
        request.partitionColumns(),
        request.declared(),
        settings);
  }

  @Override
  public String name() {
    List<String> paths = request.paths();
    return paths.isEmpty()
        ? formatName
        : formatName + " " + FilePaths.name(paths.get(0)) + (paths.size() > 1 ? ", ..." : "");
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public List<String> locations() {
    return request.paths();
  }

  @Override
  public List<String> files() {
    return listAgain().files.stream()
        .map(file -> FileSystem.of(file.path(), request.settings().values()).qualified(file.path()))
        .toList();
  }

  @Override
  public StructType hiddenColumns() {
    return new StructType().add(METADATA_NAME, METADATA, false);
  }

  @Override
  public TableStatistics statistics() {
    Listed known = lastListed();
    TableStatistics statistics = known.statistics;
    if (statistics == null) {
      statistics = estimate(known.files);
      known.statistics = statistics;
    }
    return statistics;
  }

  private TableStatistics estimate(List<DataFile> files) {
    long bytes = 0;
    for (DataFile file : files) {
      bytes += file.length();
    }
    long sampledRows = 0;
    long sampledBytes = 0;
    for (DataFile file : sample(files)) {
      try {
        sampledRows += format.estimateRows(file);
        sampledBytes += file.length();
      } catch (IOException | RuntimeException e) {
        // An estimate needs no file in particular. A scan that needs this one reports it.
        sampledBytes += 1;
      }
    }
    return new TableStatistics(
        Math.round((double) bytes / Math.max(1, sampledBytes) * sampledRows), bytes);
  }

  @Override
  public ColumnStatistics columnStatistics(int column) {
    if (column >= schema.size()) {
      return ColumnStatistics.UNKNOWN;
    }
    Listed known = lastListed();
    return known.columns.computeIfAbsent(column, position -> estimateColumn(known.files, position));
  }

  private ColumnStatistics estimateColumn(List<DataFile> files, int column) {
    int stored = storedPosition(column);
    if (stored < 0) {
      return partitioning.statistics(files, schema.apply(column));
    }
    try {
      return format.columnStatistics(sample(files), stored);
    } catch (SqlException unreadable) {
      return ColumnStatistics.UNKNOWN;
    }
  }

  private static List<DataFile> sample(List<DataFile> files) {
    if (files.size() <= FILES_SAMPLED) {
      return files;
    }
    return IntStream.range(0, FILES_SAMPLED)
        .mapToObj(i -> files.get((int) (i * (files.size() - 1L) / (FILES_SAMPLED - 1))))
        .toList();
  }

  @Override
  public List<Split> splits(ScanRequest wanted) {
    List<Integer> columns = new ArrayList<>();
    List<Integer> stored = new ArrayList<>();
    for (int column : wanted.columns()) {
      int position = storedPosition(column);
      stored.add(position < 0 ? -1 : columns.size());
      if (position >= 0) {
        columns.add(position);
      }
    }
    List<Domain> domains = new ArrayList<>();
    for (Domain domain : wanted.domains()) {
      int position = storedPosition(domain.column());
      if (position >= 0) {
        domains.add(new Domain(position, domain.low(), domain.high(), domain.values()));
      }
    }
    List<Extent> extents = extents(wanted, new FileScan(columns, domains, wanted.batchRows()));
    // The domains have done their work, and can be large.
    FileScan scan = new FileScan(columns, List.of(), wanted.batchRows());
    List<Split> splits = new ArrayList<>();
    for (List<Extent> run : SplitPlanner.plan(extents, wanted.parallelism())) {
      splits.add(new FileSplit(format, scan, stored, parts(run, wanted, stored), tolerance));
    }
    return splits;
  }

  private List<Extent> extents(ScanRequest wanted, FileScan scan) {
    List<Extent> extents = new ArrayList<>();
    Map<Map<String, @Nullable String>, Boolean> verdicts = new HashMap<>();
    for (DataFile file : listAgain().files) {
      if (partitioning.isEmpty()
          || verdicts.computeIfAbsent(
              file.partition(), values -> partitioning.mayMatch(file, schema, wanted))) {
        try {
          extents.addAll(format.extents(file, scan));
        } catch (IOException | RuntimeException e) {
          tolerance.forgiveOrThrow(file, e);
        }
      }
    }
    return extents;
  }

  private List<FileSplit.Part> parts(List<Extent> run, ScanRequest wanted, List<Integer> stored) {
    List<FileSplit.Part> parts = new ArrayList<>();
    DataFile last = null;
    for (Extent extent : run) {
      // By identity: a path that was given twice is read twice.
      if (extent.file() != last) {
        last = extent.file();
        Map<Integer, FlatVector> constants = new HashMap<>();
        for (int i = 0; i < stored.size(); i++) {
          if (stored.get(i) < 0) {
            constants.put(i, constant(last, wanted.columns().get(i)));
          }
        }
        parts.add(new FileSplit.Part(new ArrayList<>(), constants));
      }
      parts.get(parts.size() - 1).extents().add(extent);
    }
    return parts;
  }

  private FlatVector constant(DataFile file, int column) {
    if (column < schema.size()) {
      return partitioning.value(file, schema.apply(column));
    }
    FileStatus status = file.status();
    List<Object> facts =
        List.of(
            file.system().qualified(file.path()),
            status.name(),
            status.length(),
            0L,
            status.length(),
            status.modificationTime() * 1000);
    return Values.toVector(METADATA, List.of(facts));
  }

  /** A column's position in the format's schema, or -1 if the files do not store it. */
  private int storedPosition(int column) {
    if (column >= schema.size() || partitioning.contains(schema.apply(column).name())) {
      return -1;
    }
    return format.schema().fieldIndex(schema.apply(column).name());
  }

  private Listed lastListed() {
    Listed known = listed;
    return known == null ? listAgain() : known;
  }

  private Listed listAgain() {
    List<DataFile> files = new FileListing(request).list();
    Listed known = listed;
    if (known == null || !known.files.equals(files)) {
      known = new Listed(files);
      listed = known;
      format.retain(files);
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileTable that
        && formatName.equals(that.formatName)
        && request.equals(that.request)
        && schema.equals(that.schema);
  }

  @Override
  public int hashCode() {
    return request.paths().hashCode();
  }

  @Override
  public List<String> partitionColumns() {
    return List.of(partitioning.columns().fieldNames());
  }
}
