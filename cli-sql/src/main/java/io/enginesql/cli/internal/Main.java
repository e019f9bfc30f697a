package io.enginesql.cli.internal;

import io.enginesql.jdbc.internal.Listings;
import io.enginesql.planner.internal.rel.CalciteContext;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine;

/** Starts the engine-sql command. */
public final class Main {
  static final int FAILED = 1;
  static final int WRONG_ARGUMENTS = 2;

  /** What a shell reports of a command that SIGPIPE ended. */
  static final int READER_GONE = 141;

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    // Loading Calcite takes as long as parsing the arguments and the SQL, and needs neither.
    Thread loader = new Thread(CalciteContext::create, "engine-sql-loader");
    loader.setDaemon(true);
    loader.start();
    int status =
        run(
            arguments,
            System.in,
            utf8(FileDescriptor.out),
            new PrintWriter(utf8(FileDescriptor.err), true));
    // A submitted application may have left threads at work.
    if (status != 0 || arguments.length == 0 || !arguments[0].equals("submit")) {
      System.exit(status);
    }
  }

  /** Returns the exit code. */
  static int run(String[] arguments, InputStream in, Writer out, PrintWriter err) {
    Object subcommand =
        switch (arguments.length == 0 ? "" : arguments[0]) {
          case "submit" -> new SubmitCommand(err);
          case "jshell" -> new JavaShellCommand(err);
          case "history" -> new HistoryCommand(err);
          case "serve" -> new ServeCommand(err);
          case "password" -> new PasswordCommand(in, new PrintWriter(out, true), err);
          default -> null;
        };
    if (subcommand != null) {
      return parser(subcommand)
          .setStopAtPositional(true)
          .setOut(new PrintWriter(out, true))
          .setErr(err)
          .execute(Arrays.copyOfRange(arguments, 1, arguments.length));
    }
    SqlCommand command = new SqlCommand(in, out, err);
    // Reading picocli's annotations would be a quarter of the time of these two forms.
    if (arguments.length == 2 && arguments[0].equals("-e")) {
      command.statements = arguments[1];
      return command.call();
    }
    if (arguments.length == 2 && arguments[0].equals("-f")) {
      command.file = Path.of(arguments[1]);
      return command.call();
    }
    return parser(command).setOut(new PrintWriter(out, true)).setErr(err).execute(arguments);
  }

  static CommandLine parser(Object command) {
    CommandLine parser =
        new CommandLine(command).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    parser.getCommandSpec().version(Listings.PRODUCT + " " + Listings.VERSION);
    if (command instanceof LaunchOptions) {
      RefusedFlags.addTo(parser);
    }
    return parser.setParameterExceptionHandler(Main::explain);
  }

  /** The whole help would push the message off the screen. */
  private static int explain(CommandLine.ParameterException mistake, String[] arguments) {
    PrintWriter err = mistake.getCommandLine().getErr();
    err.println(mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See " + mistake.getCommandLine().getCommandName() + " --help.");
    err.flush();
    return WRONG_ARGUMENTS;
  }

  private static Writer utf8(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
  }
}
