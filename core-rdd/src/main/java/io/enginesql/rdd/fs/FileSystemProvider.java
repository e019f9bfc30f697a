package io.enginesql.rdd.fs;

import java.util.Map;

/** Adds URI schemes. Found with {@link java.util.ServiceLoader}. */
public interface FileSystemProvider {
  boolean supports(String scheme);

  /** The file system that holds the path. Called often, so a provider keeps its connections. */
  FileSystem open(String path, Map<String, String> settings);
}
