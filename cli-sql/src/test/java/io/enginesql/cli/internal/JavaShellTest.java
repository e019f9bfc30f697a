package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class JavaShellTest {
  @TempDir Path folder;

  @Test
  void aSessionAndItsContextAreReady() throws Exception {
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
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "jshell",
                "--master",
                "local[3]",
                "--conf",
                "spark.colour=red",
                "script.jsh")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Process process = shell.start();
    try {
      assertThat(process.waitFor()).as(Files.readString(output)).isZero();
      assertThat(output).content().contains("RDD 42", "SQL [9]", "local[3] red");
    } finally {
      process.destroy();
    }
  }
}
