package io.enginesql.cli.internal;

import com.google.common.base.Ascii;
import io.enginesql.cli.internal.output.Format;
import io.enginesql.cli.internal.output.ResultPrinter;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.rdd.internal.backend.JobDescription;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.command.Statements;
import io.enginesql.sql.internal.frame.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Runs the statements of a script in turn and stops at the first that fails, or opens the shell.
 */
@Command(
    name = "engine-sql",
    sortOptions = false,
    description = "Runs SQL from -e, from -f or from standard input. In a terminal, opens a shell.",
    footer = "Other commands, each with its own --help: serve, password, history, submit.")
final class SqlCommand extends LaunchOptions implements Callable<Integer> {
  private static final int LONGEST_DESCRIPTION = 4000;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;

  /** The launcher sets this if standard output is a terminal. */
  private final int screenWidth = Integer.getInteger("engine.cli.columns", 0);

  @Option(
      names = "-e",
      paramLabel = "SQL",
      description = "Statements to run, separated by semicolons.")
  @Nullable String statements;

  @Option(names = "-f", paramLabel = "FILE", description = "A UTF-8 file of statements to run.")
  @Nullable Path file;

  @Option(names = "-i", paramLabel = "FILE", description = "A file to run first. May be repeated.")
  private List<Path> preludes = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table, plain, csv, excel, tsv, json or markdown. By default, table in a terminal and"
              + " plain elsewhere.")
  private Format format = screenWidth > 0 ? Format.TABLE : Format.PLAIN;

  @Option(names = "--no-header", description = "Leave out the line of column names.")
  private boolean noHeader;

  @Option(names = "--database", paramLabel = "NAME", description = "The database to start in.")
  private @Nullable String database;

  @Option(
      names = {"-d", "--define", "--hivevar"},
      paramLabel = "NAME=VALUE",
      description = "A value for $${NAME} in the statements.")
  private Map<String, String> variables = new LinkedHashMap<>();

  @Option(
      names = {"-S", "--silent"},
      description = "No greeting, progress or timing in the shell.")
  private boolean silent;

  SqlCommand(InputStream in, Writer out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    if (statements != null && file != null) {
      err.println("Give either -e or -f, not both.");
      return Main.WRONG_ARGUMENTS;
    }
    try (EngineSession session = EngineSession.builder().config(settings()).create()) {
      SessionState state = SqlInternals.state(session);
      variables.forEach((key, value) -> state.set("hivevar:" + key, value));
      if (database != null) {
        session.sql("USE IDENTIFIER(:name)", Map.of("name", database));
      }
      for (Path prelude : preludes) {
        run(state, ScriptText.read(prelude));
      }
      if (statements != null) {
        run(state, statements);
      } else if (file != null) {
        run(state, ScriptText.read(file));
      } else if (screenWidth > 0 && System.console() != null) {
        Shell.open(session, format, silent, failure -> report(failure, err));
      } else {
        run(state, ScriptText.decode(in.readAllBytes(), "standard input"));
      }
      return 0;
    } catch (IOException e) {
      return "Broken pipe".equals(e.getMessage()) ? Main.READER_GONE : report(e, err);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return report(e, err);
    }
  }

  static Frame execute(SessionState session, EngineParser.ScriptStatement statement) {
    session
        .backend()
        .environment()
        .setLocalProperty(
            JobDescription.DESCRIPTION,
            Ascii.truncate(statement.text().strip(), LONGEST_DESCRIPTION, "…"));
    // Blank lines in front make errors name the line in the script.
    String text =
        "\n".repeat(statement.line() - 1) + Variables.substitute(statement.text(), session);
    return Statements.execute(session, text, Map.of(), List.of());
  }

  private void run(SessionState session, String script) throws IOException {
    for (EngineParser.ScriptStatement statement : EngineParser.split(script)) {
      boolean header =
          !noHeader
              && (format != Format.PLAIN
                  || Boolean.parseBoolean(session.setting("hive.cli.print.header").orElse("")));
      new ResultPrinter(out, format, header, screenWidth, Long.MAX_VALUE)
          .print(execute(session, statement), () -> {});
    }
  }
}
