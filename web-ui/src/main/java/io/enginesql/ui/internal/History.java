package io.enginesql.ui.internal;

import static io.enginesql.ui.internal.Html.Column.brief;
import static io.enginesql.ui.internal.Html.Column.number;
import static io.enginesql.ui.internal.Html.Column.text;

import com.google.common.net.UrlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages of one event log, or of all in a folder. A log is read again when it has grown. */
final class History implements WebServer.Site {
  private static final Pattern OF_LOG = Pattern.compile("/logs/([^/]+)(.*)");

  private final Path location;
  private @Nullable Replayed latest;

  private record Replayed(Path log, long bytes, Application application) {}

  History(Path location) throws IOException {
    this.location = location;
    if (!Files.exists(location)) {
      throw new IOException("There is no file or folder " + location + ".");
    }
    if (!Files.isDirectory(location)) {
      replay(location);
    }
  }

  @Override
  public Optional<Page> at(String path) throws IOException {
    if (!Files.isDirectory(location)) {
      return new Pages(replay(location), "").at(path);
    }
    if (path.equals("/") || path.equals("/logs")) {
      return Optional.of(index());
    }
    Matcher parts = OF_LOG.matcher(path);
    if (parts.matches()) {
      // The name is compared with those that are listed, and never made into a path.
      for (Path log : logs()) {
        if (name(log).equals(parts.group(1))) {
          return new Pages(replay(log), root(name(log))).at(parts.group(2));
        }
      }
    }
    return Optional.empty();
  }

  private synchronized Application replay(Path log) throws IOException {
    long bytes = Files.size(log);
    if (latest == null || !latest.log.equals(log) || latest.bytes != bytes) {
      latest = new Replayed(log, bytes, EventLog.replay(log));
    }
    return latest.application;
  }

  private List<Path> logs() throws IOException {
    try (Stream<Path> files = Files.list(location)) {
      return files
          .filter(file -> name(file).endsWith(EventLog.EXTENSION) && Files.isRegularFile(file))
          .toList();
    }
  }

  private Page index() throws IOException {
    List<Views.Log> logs =
        logs().stream()
            .map(History::describe)
            .sorted(Comparator.comparingLong(Views.Log::startTime).reversed())
            .toList();
    Html table =
        Html.table(
            logs,
            "There is no event log in " + location + ".",
            List.of(
                text("Application", History::link),
                brief("Started", log -> log.problem() == null ? Units.clock(log.startTime()) : ""),
                brief("Log", Views.Log::file),
                number("Size", log -> Units.bytes(log.bytes()))));
    return new Page(
        "History",
        Html.of("<a class=brand href=/>History</a><a class=json href=/api/logs>JSON</a>"),
        logs,
        false,
        () -> Html.of("<h1>Applications</h1>%s", table));
  }

  private static Views.Log describe(Path log) {
    try {
      EventLog.Header header = EventLog.header(log);
      return new Views.Log(name(log), header.name(), header.time(), Files.size(log), null);
    } catch (IOException e) {
      return new Views.Log(name(log), "", 0, 0, e.getMessage());
    }
  }

  private static Html link(Views.Log log) {
    return log.problem() == null
        ? Html.of("<a href='%s/jobs'>%s</a>", root(log.file()), log.name())
        : Html.of("<span class=failure>%s</span>", log.problem());
  }

  private static String root(String file) {
    return "/logs/" + UrlEscapers.urlPathSegmentEscaper().escape(file);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
