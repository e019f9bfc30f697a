package io.enginesql.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Runs examples for {@link ManualTest}, in a process of its own because their paths are relative to
 * the working folder. It empties that folder before each.
 */
final class ExampleRunner {
  private ExampleRunner() {}

  /** Takes the folder of sample data, then the examples' files. Writes the results beside those. */
  public static void main(String[] arguments) throws IOException {
    for (String file : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      startAfresh(Path.of(arguments[0]));
      try (PrintStream out = new PrintStream(file + ".printed", UTF_8)) {
        System.setOut(out);
        boolean succeeded = file.endsWith(".sql") ? runSql(file, out) : runJava(file, out);
        Files.writeString(Path.of(file + ".succeeded"), Boolean.toString(succeeded));
      }
    }
  }

  private static void startAfresh(Path data) throws IOException {
    try (Stream<Path> leftOver = Files.list(Path.of("").toAbsolutePath())) {
      for (Path path : leftOver.toList()) {
        LocalFileSystem.INSTANCE.delete(path.toString());
      }
    }
    Path copy = Files.createDirectory(Path.of("datas"));
    try (Stream<Path> samples = Files.list(data)) {
      for (Path sample : samples.toList()) {
        Files.copy(sample, copy.resolve(sample.getFileName()));
      }
    }
  }

  private static boolean runSql(String file, PrintStream out) throws IOException {
    String[] arguments = {"--format", "table", "-e", Files.readString(Path.of(file))};
    PrintWriter writer = new PrintWriter(out, true, UTF_8);
    int status = Main.run(arguments, InputStream.nullInputStream(), writer, writer);
    writer.flush();
    return status == 0;
  }

  private static boolean runJava(String file, PrintStream out) {
    try (EngineSession session = EngineSession.builder().create()) {
      Class<?> example = Class.forName(Path.of(file).getFileName().toString().replace(".java", ""));
      example.getField("session").set(null, session);
      example.getMethod("run").invoke(null);
      return true;
    } catch (ReflectiveOperationException e) {
      e.printStackTrace(out);
      return false;
    }
  }
}
