package io.enginesql.cli;

import io.enginesql.planner.rel.Clusters;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** Starts the engine-sql command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Loading Calcite takes as long as parsing the arguments and the SQL, and needs neither.
    Thread loader = new Thread(Clusters::create, "engine-sql-loader");
    loader.setDaemon(true);
    loader.start();
    System.exit(run(arguments, System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
  }

  /** Returns the exit code: 0 for success, 1 if a statement failed, 2 for wrong arguments. */
  static int run(String[] arguments, InputStream in, PrintWriter out, PrintWriter err) {
    try {
      return new CommandLine(new SqlCommand(in, out, err))
          .setExpandAtFiles(false)
          .setOut(out)
          .setErr(err)
          .execute(arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
