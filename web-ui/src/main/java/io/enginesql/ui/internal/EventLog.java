package io.enginesql.ui.internal;

import io.enginesql.core.internal.Json;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.rdd.internal.backend.Event;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file with one JSON object a line: a header, and then each event as it happens. */
final class EventLog implements AutoCloseable {
  static final String EXTENSION = ".jsonl";
  private static final long VERSION = 1;
  private static final String KIND = "event";
  private static final String HEADER = "ApplicationStarted";
  private static final Map<String, Class<?>> KINDS =
      Stream.of(Event.class.getPermittedSubclasses())
          .collect(Collectors.toUnmodifiableMap(Class::getSimpleName, type -> type));

  private final OutputStream file;
  private boolean closed;

  /** The first line. Its settings hold no secrets. */
  record Header(long version, long time, Map<String, String> settings) {
    static Header startingNow(Map<String, String> settings) {
      return new Header(VERSION, System.currentTimeMillis(), Secrets.shown(settings));
    }

    String name() {
      return settings.getOrDefault("spark.app.name", "engine-sql");
    }
  }

  /** Starts a new file in the folder, which only its owner can read. */
  EventLog(Path folder, Header header) throws IOException {
    Files.createDirectories(folder);
    file =
        Files.newOutputStream(
            Files.createTempFile(folder, "events-" + header.time + "-", EXTENSION));
    write(HEADER, header);
  }

  /** After a failure the log takes no more, so that only its last line can be incomplete. */
  synchronized void append(Event event) throws IOException {
    if (!closed) {
      try {
        write(event.getClass().getSimpleName(), (Record) event);
      } catch (IOException e) {
        close();
        throw e;
      }
    }
  }

  private void write(String kind, Record record) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put(KIND, kind);
    members.putAll(Records.members(record));
    file.write((Json.write(members, false) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    file.close();
  }

  static Header header(Path log) throws IOException {
    try (BufferedReader lines = open(log)) {
      return header(log, lines);
    }
  }

  /** Reads a log. Its last line may be cut short, as after a crash. */
  static Application replay(Path log) throws IOException {
    try (BufferedReader lines = open(log)) {
      Application application = new Application(header(log, lines), false);
      long number = 2;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        try {
          Json.Members members = Json.Members.of(Json.parse(line));
          // A later release may add kinds without changing the version.
          Class<?> kind = KINDS.get(members.text(KIND));
          if (kind != null) {
            application.add((Event) Records.fromJson(members.values(), kind));
          }
        } catch (IllegalArgumentException e) {
          if (lines.lines().anyMatch(rest -> !rest.isBlank())) {
            throw new IOException(
                "Line " + number + " of " + log + " is damaged: " + e.getMessage(), e);
          }
        }
      }
      return application;
    }
  }

  private static BufferedReader open(Path log) throws IOException {
    // This reader tolerates half a character at the end.
    return new BufferedReader(
        new InputStreamReader(Files.newInputStream(log), StandardCharsets.UTF_8));
  }

  private static Header header(Path log, BufferedReader lines) throws IOException {
    try {
      Json.Members members = Json.Members.of(Json.parse(Objects.toString(lines.readLine(), "")));
      long version = members.number("version");
      if (version != VERSION) {
        throw new IOException(
            log + " has version " + version + ", but this release reads version " + VERSION + ".");
      }
      return Records.fromJson(members.values(), Header.class);
    } catch (IllegalArgumentException e) {
      throw new IOException(log + " is not an event log.", e);
    }
  }
}
