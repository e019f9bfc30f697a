package io.enginesql.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/engine-shell beside a launcher that builds nothing, and names the tests' class path. */
@Timeout(300)
class JavaShellTest {
  @TempDir Path folder;

  @Test
  void aSessionAndItsContextAreReady() throws Exception {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.copy(Path.of("../bin/engine-shell"), bin.resolve("engine-shell"));
    Path launcher =
        Files.writeString(bin.resolve("engine-sql"), "#!/bin/sh\nprintf %s \"$TEST_CLASS_PATH\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Path startup = Path.of("src/main/launcher/startup.jsh");
    Files.createDirectories(folder.resolve("cli-sql").resolve(startup).getParent());
    Files.copy(startup, folder.resolve("cli-sql").resolve(startup));
    Files.writeString(
        folder.resolve("script.jsh"),
        """
        int factor = 7;
        System.out.println("RDD " + sc.parallelize(List.of(1, 2, 3)).map(n -> n * factor).reduce(Integer::sum));
        System.out.println("SQL " + spark.range(10).agg(max("id")).first());
        System.out.println(sc.master() + " " + spark.conf().get("spark.colour"));
        /exit
        """);

    Path output = folder.resolve("output");
    ProcessBuilder shell =
        new ProcessBuilder(
                "bash",
                "bin/engine-shell",
                "--master",
                "local[3]",
                "--conf",
                "spark.colour=red",
                "script.jsh")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("TEST_CLASS_PATH", existingClassPath());
    Process process = shell.start();
    try {
      assertThat(process.waitFor()).as(Files.readString(output)).isZero();
      assertThat(output).content().contains("RDD 42", "SQL [9]", "local[3] red");
    } finally {
      process.destroy();
    }
  }

  /** JShell refuses an entry that does not exist. */
  private static String existingClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty() && Files.exists(Path.of(entry)))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
