package io.enginesql.source.internal.file;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a format starts from.
 *
 * @param schema the columns that the user gave, without partition columns, or null to infer them
 */
public record FileSource(
    List<DataFile> files, @Nullable StructType schema, Options options, SqlSettings settings) {

  /** Whether to detect what the options leave open, rather than take Spark's defaults. */
  public boolean auto() {
    return options.flag("auto", false);
  }

  /** The columns of the first file, or with {@code mergeSchema} those of all. */
  public StructType schemaOfFiles(boolean merge, Inspection<StructType> schemaOfFile) {
    StructType[] merged = {new StructType()};
    inspect(
        merge ? Integer.MAX_VALUE : 1,
        file -> {
          StructType next = schemaOfFile.of(file);
          merged[0] = merged[0].isEmpty() ? next : Schemas.mergeFields(merged[0], next, settings);
          return file;
        });
    return merged[0];
  }

  /** Looks at each of some files, passing over those that the options say to ignore. */
  public <T> List<T> inspect(int limit, Inspection<T> inspection) {
    List<T> found = new ArrayList<>();
    for (int i = 0; i < files.size() && found.size() < limit; i++) {
      attempt(files.get(i), inspection).ifPresent(found::add);
    }
    if (found.isEmpty()) {
      throw new AnalysisException(
          "UNABLE_TO_INFER_SCHEMA", "There is no file to take the columns from. Give a schema.");
    }
    return found;
  }

  /** Looks at one file, and gives nothing if it fails in a way that the options say to ignore. */
  public <T> Optional<T> attempt(DataFile file, Inspection<T> inspection) {
    try {
      return Optional.of(inspection.of(file));
    } catch (IOException | RuntimeException e) {
      Tolerance.of(options, settings).forgiveOrThrow(file, e);
      return Optional.empty();
    }
  }

  /** Learns something from a file. */
  @FunctionalInterface
  public interface Inspection<T> {
    T of(DataFile file) throws IOException;
  }
}
