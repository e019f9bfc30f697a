package io.enginesql.ui;

import io.enginesql.core.internal.Json;
import io.enginesql.core.settings.Secrets;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The settings and the latest events of one context. */
final class Application {
  private static final int LOG_VERSION = 1;
  private static final int MOST_EVENTS = 50_000;

  /** The first line of the log. */
  final Entry header;

  private final Deque<Entry> events = new ArrayDeque<>();

  private Application(Entry header) {
    this.header = header;
  }

  static Application start(Map<String, String> settings) {
    return new Application(
        new Entry(
            Json.object(
                "event",
                "ApplicationStarted",
                "version",
                LOG_VERSION,
                "settings",
                Secrets.shown(settings))));
  }

  /** Reads a log. Its last line may be cut short, as after a crash. */
  static Application read(Path log) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(log), StandardCharsets.UTF_8))) {
      Application application =
          new Application(
              parse(Objects.toString(lines.readLine(), ""))
                  .filter(first -> first.number("version") == LOG_VERSION)
                  .orElseThrow(
                      () ->
                          new IOException(
                              log + " is not an event log of version " + LOG_VERSION + ".")));
      int number = 2;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        Optional<Entry> entry = parse(line);
        if (entry.isEmpty() && lines.readLine() != null) {
          throw new IOException("Line " + number + " of " + log + " is damaged.");
        }
        entry.ifPresent(application::add);
      }
      return application;
    }
  }

  private static Optional<Entry> parse(String line) {
    try {
      return Json.parse(line) instanceof Map<?, ?> fields
          ? Optional.of(new Entry(fields))
          : Optional.empty();
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  synchronized void add(Entry event) {
    if (events.size() == MOST_EVENTS) {
      events.removeFirst();
    }
    events.add(event);
  }

  synchronized List<Entry> events(String kind) {
    return events.stream().filter(event -> kind.isEmpty() || event.is(kind)).toList();
  }

  Map<Long, Entry> byId(String kind, String id) {
    return events(kind).stream()
        .collect(
            Collectors.toMap(event -> event.number(id), event -> event, (first, last) -> last));
  }
}
