package io.enginesql.source.internal.file;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.error.FileErrors;
import java.io.Serializable;

/** Which files that cannot be read are passed over with a warning. */
record Tolerance(boolean missing, boolean corrupt) implements Serializable {
  static Tolerance of(Options options, SqlSettings settings) {
    return new Tolerance(
        options.flag("ignoreMissingFiles", settings.get(Settings.IGNORE_MISSING_FILES)),
        options.flag("ignoreCorruptFiles", settings.get(Settings.IGNORE_CORRUPT_FILES)));
  }

  void forgiveOrThrow(DataFile file, Exception cause) {
    RuntimeException error = FileErrors.whileReading(file.path(), cause);
    String condition = error instanceof SqlException known ? known.getCondition() : "";
    if (!(missing && condition.equals(FileErrors.MISSING))
        && !(corrupt && condition.equals(FileErrors.UNREADABLE))) {
      throw error;
    }
    FileErrors.warn("The rest of a file is ignored. " + error.getMessage());
  }
}
