package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.memory.SpillFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Sends each partition through a program, one line per element. No shell is involved. */
public record Pipe<T>(
    List<String> command, Map<String, String> variables, boolean ownFolder, String encoding)
    implements StepNode.Step<T, String> {

  private static final long POLL_MILLIS = 50;

  public Pipe {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("The command is empty.");
    }
    command = List.copyOf(command);
    variables = Map.copyOf(variables);
  }

  /** The input goes through a file, so the task's thread need not feed and read at once. */
  @Override
  public Iterator<String> apply(Iterator<T> input, int partition, Task task) throws IOException {
    Charset charset = Charset.forName(encoding);
    SpillFile lines = task.newSpillFile();
    try (Writer writer = new OutputStreamWriter(lines.append(), charset)) {
      while (input.hasNext()) {
        writer.write(input.next() + "\n");
      }
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    builder.redirectInput(lines.path().toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
    if (ownFolder) {
      Path folder = Files.createTempDirectory(task.environment().scratch().path(), "pipe-");
      task.onCompletion(() -> LocalFileSystem.INSTANCE.delete(folder.toString()));
      builder.directory(folder.toFile());
    }
    Process process = builder.start();
    BufferedReader output = process.inputReader(charset);
    task.onCompletion(output);
    task.onCompletion(process::destroyForcibly);
    killOnCancel(process, task);
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        try {
          String line = output.readLine();
          if (line == null && process.waitFor() != 0) {
            throw new IllegalStateException(
                command + " exited with status " + process.exitValue() + ".");
          }
          return line != null && found(line);
        } catch (IOException | InterruptedException e) {
          throw Iterators.rethrow(e);
        }
      }
    };
  }

  /** Reading from a process cannot be interrupted, so another thread ends it. */
  private static void killOnCancel(Process process, Task task) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                  if (task.isInterrupted()) {
                    process.destroyForcibly();
                  }
                }
              } catch (InterruptedException e) {
                process.destroyForcibly();
              }
            },
            "engine-pipe-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }
}
