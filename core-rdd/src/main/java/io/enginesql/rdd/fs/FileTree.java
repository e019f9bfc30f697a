package io.enginesql.rdd.fs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The names in a tree of files: all that is needed to list a folder or to match a glob. */
public interface FileTree {
  /** The form that listings use: absolute, with no dots and no trailing slash. */
  String absolute(String path);

  /** Empty if nothing is there. */
  Optional<FileStatus> status(String path) throws IOException;

  /** The entries of a folder, hidden ones too, sorted by name. */
  List<FileStatus> list(String folder) throws IOException;
}
