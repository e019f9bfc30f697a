package io.enginesql.cli.internal;

import io.enginesql.server.internal.Passwords;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a line for the server's password file. */
@Command(
    name = "engine-sql password",
    description =
        "Reads a password from standard input, and prints a line for the server's password file.")
final class PasswordCommand implements Callable<Integer> {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  @Parameters(paramLabel = "USER")
  private String user = "";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  private boolean help;

  PasswordCommand(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    Console console = System.console();
    String password =
        console != null
            ? new String(
                Objects.requireNonNullElse(console.readPassword("Password: "), new char[0]))
            : ScriptText.decode(in.readAllBytes(), "standard input").lines().findFirst().orElse("");
    if (password.isEmpty() || !user.matches("[^:#\\s]+")) {
      err.println("Give a password, and a user's name without colons or blanks.");
      return Main.WRONG_ARGUMENTS;
    }
    out.println(Passwords.line(user, password));
    return 0;
  }
}
