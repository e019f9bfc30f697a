package io.enginesql.cli.internal;

import io.enginesql.cli.internal.output.Format;
import io.enginesql.cli.internal.output.ResultPrinter;
import io.enginesql.cli.internal.output.TerminalText;
import io.enginesql.core.error.SqlException;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.rdd.internal.backend.JobCancelledException;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.frame.Frame;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The interactive shell. */
final class Shell {
  private static final String HELP =
      """
      End a statement with a semicolon. Tab completes, Ctrl-R searches the history, Ctrl-C cancels.
        .format NAME   table, plain, csv, excel, tsv, json or markdown
        .rows N        how many rows of a table to show; 0 for all
        .read FILE     run the statements of a file
        .tables        list the tables
        .quit          leave, as Ctrl-D does""";

  private final SessionState session;
  private final Terminal terminal;
  private final boolean silent;
  private Format format;
  private long tableRows = 100;

  private Shell(SessionState session, Terminal terminal, Format format, boolean silent) {
    this.session = session;
    this.terminal = terminal;
    this.format = format;
    this.silent = silent;
  }

  static void open(
      EngineSession session, Format format, boolean silent, Consumer<Throwable> failures)
      throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).encoding(StandardCharsets.UTF_8).build()) {
      SqlEditing editing = new SqlEditing(session);
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(editing)
              .highlighter(editing)
              .completer(editing)
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
              .option(LineReader.Option.CASE_INSENSITIVE, true)
              .build();
      historyFile().ifPresent(file -> reader.setVariable(LineReader.HISTORY_FILE, file));
      new Shell(SqlInternals.state(session), terminal, format, silent).converse(reader, failures);
    }
  }

  /** A file that only its owner reads, since statements can hold passwords. */
  private static Optional<Path> historyFile() {
    Path file = LaunchOptions.home().resolve("history");
    try {
      Files.createDirectories(LaunchOptions.home());
      if (!Files.exists(file)) {
        Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      return Optional.of(file);
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  private void converse(LineReader reader, Consumer<Throwable> failures) {
    remark("engine-sql. Type .help for help.");
    Thread thread = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> thread.interrupt());
    boolean staying = true;
    while (staying) {
      try {
        Thread.interrupted();
        staying =
            obey(reader.readLine(TerminalText.inert(session.currentDatabase()) + "> ").strip());
      } catch (UserInterruptException e) {
        terminal.flush();
      } catch (JobCancelledException e) {
        failures.accept(new SqlException("OPERATION_CANCELED", "The statement was cancelled."));
      } catch (EndOfFileException e) {
        staying = false;
      } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
        failures.accept(e);
      }
    }
  }

  /** Returns false to leave. */
  private boolean obey(String input) throws IOException {
    if (input.matches("(?i)\\.?(quit|exit)\\s*;?")) {
      return false;
    }
    if (!input.startsWith(".")) {
      run(input);
      return true;
    }
    String[] words = input.replaceFirst(";$", "").split("\\s+", 2);
    String argument = words.length > 1 ? words[1] : "";
    Optional<Format> named =
        Stream.of(Format.values()).filter(each -> each.name().equalsIgnoreCase(argument)).findAny();
    if (words[0].equals(".format") && named.isPresent()) {
      format = named.get();
    } else if (words[0].equals(".rows") && argument.matches("\\d{1,18}")) {
      tableRows = Long.parseLong(argument);
    } else if (words[0].equals(".read") && !argument.isEmpty()) {
      run(ScriptText.read(Path.of(argument)));
    } else if (words[0].equals(".tables")) {
      run("SHOW TABLES");
    } else {
      terminal.writer().println(HELP);
    }
    return true;
  }

  private void run(String script) throws IOException {
    for (EngineParser.ScriptStatement statement : EngineParser.split(script)) {
      long start = System.nanoTime();
      long limit = format == Format.TABLE && tableRows > 0 ? tableRows : Long.MAX_VALUE;
      String outcome;
      try (ProgressBar progress =
          new ProgressBar(
              session.backend(),
              silent ? new PrintWriter(Writer.nullWriter()) : terminal.writer())) {
        Frame result = SqlCommand.execute(session, statement);
        long rows =
            new ResultPrinter(
                    terminal.writer(),
                    format,
                    format != Format.PLAIN,
                    Math.max(20, terminal.getSize().getColumns()),
                    limit)
                .print(result, progress::close);
        if (rows > limit) {
          terminal
              .writer()
              .println("There are more than these " + limit + " rows. To see all: .rows 0");
        }
        outcome =
            result.width() == 0 ? "Done" : Math.min(rows, limit) + (rows == 1 ? " row" : " rows");
      }
      remark(
          String.format(Locale.ROOT, "%s in %.3f s", outcome, (System.nanoTime() - start) / 1e9));
    }
  }

  private void remark(String text) {
    if (!silent) {
      terminal.writer().println(text);
    }
    terminal.flush();
  }
}
