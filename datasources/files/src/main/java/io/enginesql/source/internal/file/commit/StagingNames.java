package io.enginesql.source.internal.file.commit;

import io.enginesql.rdd.fs.FileStatus;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names a staging folder after its process, so that a later writer can tell that it was abandoned.
 * A wrong guess fails the write that owns the folder, and never harms committed data.
 */
final class StagingNames {
  static final String OLD = ".engine-old-";
  static final String TRASH = ".engine-trash-";

  private static final String STAGING = ".engine-staging-";
  private static final Pattern OWNER = Pattern.compile("(\\w+)-(\\d{1,18})-.*");
  private static final Duration ABANDONED_AFTER = Duration.ofDays(7);

  /** Tells machines and containers apart without asking the network for a name. */
  private static final String MACHINE =
      Integer.toHexString(
          Objects.hash(
              ProcessHandle.of(1).flatMap(first -> first.info().startInstant()).orElse(null),
              System.getenv("COMPUTERNAME")));

  private StagingNames() {}

  static String of(String id) {
    return STAGING + MACHINE + "-" + ProcessHandle.current().pid() + "-" + id;
  }

  /** Whether a name belongs to the commit protocol, and so outlives an overwrite. */
  static boolean isReserved(String name) {
    return name.startsWith(STAGING)
        || name.startsWith(TRASH)
        || name.startsWith(OLD)
        || name.equals(CommitRecord.PENDING);
  }

  static boolean isAbandoned(FileStatus entry) {
    if (!entry.name().startsWith(STAGING)) {
      return entry.name().startsWith(TRASH);
    }
    Matcher owner = OWNER.matcher(entry.name().substring(STAGING.length()));
    if (owner.matches() && owner.group(1).equals(MACHINE)) {
      return ProcessHandle.of(Long.parseLong(owner.group(2))).isEmpty();
    }
    return System.currentTimeMillis() - entry.modificationTime() > ABANDONED_AFTER.toMillis();
  }
}
