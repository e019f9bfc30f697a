package io.enginesql.cli;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.Settings;
import io.enginesql.parser.EngineParser;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Runs the statements of a script in turn, and stops at the first that fails. */
@Command(
    name = "engine-sql",
    sortOptions = false,
    description = "Runs SQL from -e, from -f, or else from standard input.")
final class SqlCommand implements Callable<Integer> {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  @Option(
      names = "-e",
      paramLabel = "SQL",
      description = "Statements to run, separated by semicolons.")
  private @Nullable String statements;

  @Option(names = "-f", paramLabel = "FILE", description = "A UTF-8 file of statements to run.")
  private @Nullable Path file;

  @Option(
      names = {"-c", "--conf"},
      paramLabel = "KEY=VALUE",
      description = "A setting. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--jars",
      paramLabel = "JAR",
      split = ",",
      description = "Jars with functions or their libraries, separated by commas.")
  private List<String> jars = new ArrayList<>();

  @Option(
      names = "--master",
      paramLabel = "MASTER",
      description = "Where to run, such as local[4]. By default, on all cores.")
  private @Nullable String master;

  @Option(
      names = {"-v", "--verbose"},
      description = "Print the stack trace of an error.")
  private boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  private boolean help;

  SqlCommand(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    if (statements != null && file != null) {
      err.println("Give either -e or -f, not both.");
      return ExitCode.USAGE;
    }
    try (EngineSession session = openSession()) {
      for (EngineParser.ScriptStatement statement : EngineParser.split(script())) {
        // Blank lines in front make errors name the line in the script.
        TablePrinter.print(session.sql("\n".repeat(statement.line() - 1) + statement.text()), out);
        out.flush();
      }
      return ExitCode.OK;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      err.println(
          e instanceof EngineException
              ? e.getMessage()
              : "[INTERNAL_ERROR] " + e + "\nRun again with --verbose to see where.");
      if (verbose) {
        e.printStackTrace(err);
      }
      return ExitCode.SOFTWARE;
    }
  }

  private EngineSession openSession() {
    EngineSession.Builder builder = EngineSession.builder();
    settings.forEach(builder::config);
    if (!jars.isEmpty()) {
      builder.config(Settings.JARS.name(), String.join(",", jars));
    }
    return (master == null ? builder : builder.master(master)).create();
  }

  private String script() {
    if (statements != null) {
      return statements;
    }
    String source = file == null ? "standard input" : file.toString();
    try {
      return ScriptText.decode(file == null ? in.readAllBytes() : Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new SqlException("PATH_NOT_FOUND", "There is no file " + source + ".", e);
    } catch (CharacterCodingException e) {
      throw new SqlException(
          "INVALID_UTF8_STRING",
          "The statements in " + source + " are not UTF-8. Save them in that encoding.",
          e);
    } catch (IOException e) {
      throw new SqlException(
          "FAILED_READ_FILE.NO_HINT", "Cannot read " + source + ": " + e.getMessage(), e);
    }
  }
}
