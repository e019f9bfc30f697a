package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.sql.internal.SessionState;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The folders of databases and managed tables. */
public record Folders(SessionState session) {
  public String absolute(String location) {
    if (location.isEmpty()) {
      throw new AnalysisException("INVALID_EMPTY_LOCATION", "A location cannot be empty.");
    }
    return session.files(location).absolute(location);
  }

  /**
   * A folder for a new managed table, named after it. If that is taken, by a renamed table or by
   * what a killed process left, the name gets a number: nothing that is there is ever adopted or
   * deleted.
   */
  String freeLocation(ObjectName table) {
    String database =
        session
            .catalog()
            .database(table.database())
            .orElseThrow(() -> CatalogErrors.noDatabase(table.database()))
            .location();
    String plain = FilePaths.child(database, table.name());
    try {
      String location = plain;
      for (int number = 2;
          session.files(location).exists(location)
              || table.name().equals("_catalog") && location.equals(plain);
          number++) {
        location = plain + "-" + number;
      }
      return location;
    } catch (IOException e) {
      throw failure("look for", plain, e);
    }
  }

  public void create(String location) {
    try {
      session.files(location).createDirectories(location);
    } catch (IOException e) {
      throw failure("create", location, e);
    }
  }

  void deleteIfManaged(TableDefinition table) {
    if (table.content() instanceof TableDefinition.Storage storage
        && storage.managed()
        && storage.location() != null) {
      try {
        session.files(storage.location()).delete(storage.location());
      } catch (IOException e) {
        throw failure("delete", storage.location(), e);
      }
    }
  }

  /** The names of the folders in a folder, which may be missing. */
  List<String> subfolders(String location) {
    return entries(location).stream()
        .filter(FileStatus::isDirectory)
        .map(FileStatus::name)
        .toList();
  }

  /** The size of the data files under a folder. */
  long bytes(String location) {
    return entries(location).stream()
        .filter(entry -> !entry.isHidden() || entry.name().contains("="))
        .mapToLong(entry -> entry.isDirectory() ? bytes(entry.path()) : entry.length())
        .sum();
  }

  /** An absolute location as users see it: with its scheme, and without a password. */
  public static String withScheme(String location) {
    return location.startsWith("/")
        ? "file:" + location
        : location.replaceFirst("://[^/@]*:[^/@]*@", "://");
  }

  void move(String from, String to) {
    create(to.substring(0, to.lastIndexOf('/')));
    try {
      session.files(from).rename(from, to);
    } catch (IOException e) {
      throw failure("move", from, e);
    }
  }

  private List<FileStatus> entries(String location) {
    try {
      FileSystem files = session.files(location);
      Optional<FileStatus> status = files.status(location);
      return status.isPresent() && status.get().isDirectory()
          ? files.list(location)
          : status.stream().toList();
    } catch (IOException e) {
      throw failure("list", location, e);
    }
  }

  public void deleteIfEmpty(String location) {
    try {
      session.files(location).deleteIfEmpty(location);
    } catch (IOException e) {
      throw failure("delete", location, e);
    }
  }

  private static SqlException failure(String action, String location, IOException cause) {
    return new SqlException(
        "FAILED_FILE_OPERATION",
        "Cannot " + action + " the folder " + location + ": " + cause,
        cause);
  }
}
