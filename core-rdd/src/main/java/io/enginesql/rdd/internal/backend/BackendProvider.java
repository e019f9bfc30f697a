package io.enginesql.rdd.internal.backend;

/** Adds a kind of master URL. Found with {@link java.util.ServiceLoader}. */
public interface BackendProvider {
  boolean supports(String master);

  Backend start(String master, Environment environment);
}
