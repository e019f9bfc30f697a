package io.enginesql.servers;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.cluster.internal.ship.Archives;
import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the distribution's commands against a cluster of real daemons. */
@Timeout(600)
abstract class DaemonTest {
  static final String SPARK_HOME = System.getenv("SPARK_HOME");
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final String TEXT = "to be or not to be\n数据 是 数据\nbe quick\n".repeat(500);

  @TempDir Path scratch;

  final List<String> extraFlags = new ArrayList<>();

  /** The flags that name the cluster. */
  abstract List<String> clusterFlags();

  abstract Map<String, String> variables();

  /** A new folder that the whole cluster can reach. */
  abstract String sharedFolder();

  @ParameterizedTest
  @ValueSource(strings = {"client", "cluster"})
  void givesTheEmbeddedAnswers(String mode) throws Exception {
    String folder = sharedFolder();
    try (EngineSession embedded = embedded()) {
      embedded.sparkContext().parallelize(TEXT.lines().toList(), 2).saveAsTextFile(folder + "/in");
      List<String> expected = ClusterApplication.answers(embedded, folder + "/in", folder + "/own");
      assertThat(expected).contains("(be,1500)", "(数据,1000)", "pi 3.14552", "setting Asia/Tokyo");

      assertSucceeds(submit(mode, "answers", folder + "/in", folder + "/out"));
      assertThat(embedded.sparkContext().textFile(folder + "/out").collect()).isEqualTo(expected);
    }
  }

  @Test
  void aDriverThatFailsOnTheClusterFailsTheCommand() throws Exception {
    Process process = submit("cluster", "fail", "-", "-");
    assertThat(process.waitFor()).as(this::output).isEqualTo(1);
    assertThat(output()).contains("FAILED");
  }

  static EngineSession embedded() {
    return EngineSession.builder()
        .master("local[2]")
        .config("spark.sql.session.timeZone", "Asia/Tokyo")
        .create();
  }

  Process submit(String mode, String... arguments) throws IOException {
    Path jar = scratch.resolve("application.jar");
    Archives.pack(Path.of("target/test-classes"), name -> name.contains("ClusterApplication"), jar);
    // On YARN, that is an application on HDFS.
    String shared = sharedFolder() + "-application.jar";
    try (OutputStream copy = FileSystem.of(shared, Map.of()).create(shared)) {
      Files.copy(jar, copy);
    }
    List<String> flags = new ArrayList<>(List.of("--deploy-mode", mode, "--class"));
    flags.addAll(List.of(ClusterApplication.class.getName(), shared));
    flags.addAll(List.of(arguments));
    return start("engine-submit", flags);
  }

  Process start(String program, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("distribution"), "bin", program).toString());
    command.addAll(clusterFlags());
    command.addAll(List.of("--executor-memory", "600m", "--executor-cores", "1"));
    command.addAll(List.of("--driver-memory", "600m", "--driver-java-options", QUICK_START));
    command.addAll(List.of("--conf", "spark.executor.extraJavaOptions=" + QUICK_START));
    command.addAll(List.of("--conf", "spark.sql.session.timeZone=Asia/Tokyo"));
    command.addAll(extraFlags);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("output").toFile());
    builder.environment().putAll(variables());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process;
  }

  void assertSucceeds(Process process) throws InterruptedException {
    assertThat(process.waitFor()).as(this::output).isZero();
  }

  String output() {
    return Assertions.contentOf(scratch.resolve("output").toFile(), StandardCharsets.UTF_8);
  }
}
