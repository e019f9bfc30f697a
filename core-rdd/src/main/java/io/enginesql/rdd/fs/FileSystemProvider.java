package io.enginesql.rdd.fs;

import java.util.Map;

/** Adds URI schemes. Found with {@link java.util.ServiceLoader}. */
public interface FileSystemProvider {
  boolean supports(String scheme);

  /** The file system that holds the path. Called often, so a provider keeps its connections. */
  FileSystem open(String path, Map<String, String> settings);

  /** Whether a path without a scheme belongs to this provider rather than to this machine. */
  default boolean isDefault(Map<String, String> settings) {
    return false;
  }
}
