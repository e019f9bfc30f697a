package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that bring an application its libraries and files. All repositories are local. */
@Timeout(300)
class SubmitTest {
  private static final String APPLICATION =
      """
      import io.enginesql.rdd.*;
      import java.nio.file.*;
      import java.util.List;

      public class App {
        public static void main(String[] arguments) {
          try (EngineContext context = new EngineContext(new EngineConf())) {
            System.out.print(context
                .parallelize(List.of("plain.txt", "words/in/a.txt", "b.tgz/b.txt"))
                .map(name -> Files.readString(Path.of(EngineFiles.get(name))))
                .collect());
          }
          for (String name : List.of("top", "needed", "unwanted", "extra")) {
            System.out.print(App.class.getResource("/" + name) == null ? "" : " " + name);
          }
        }
      }""";

  @TempDir Path folder;

  @Test
  void anApplicationGetsItsPackagesFilesAndArchives() throws Exception {
    Path source = Files.writeString(folder.resolve("App.java"), APPLICATION);
    PluginTest.tool(
        "javac",
        Stream.of("-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()));
    PluginTest.tool(
        "jar",
        Stream.of(
            "cf", folder.resolve("app.jar").toString(), "-C", folder.toString(), "App.class"));
    // Surefire's class path includes the working folder.
    Files.delete(folder.resolve("App.class"));
    publish("top", "needed", "unwanted");
    publish("needed");
    publish("unwanted");
    zip("extra.jar", "extra");
    zip("a.zip", "in/a.txt");
    tar("b.tgz", "b.txt");
    Files.writeString(folder.resolve("plain.txt"), "plain");

    List<String> command =
        ProcessTest.command(
            "submit",
            "--class",
            "App",
            "--packages",
            "com.example:top:1",
            "--exclude-packages",
            "com.example:unwanted",
            "--repositories",
            folder.resolve("repository").toUri().toString(),
            "--conf",
            "spark.jars.ivy=cache",
            "--conf",
            "spark.jars.ivySettings=" + noFurtherRepositories(),
            "--driver-class-path",
            "extra.jar",
            "--files",
            "plain.txt",
            "--archives",
            "a.zip#words,b.tgz",
            "app.jar");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();

    assertThat(process.getInputStream()).hasContent("[plain, in/a.txt, b.txt] top needed extra");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aPackageThatIsMissingOrMisspeltIsNamed() throws IOException {
    Map<String, String> settings = new HashMap<>();
    settings.put("spark.jars.ivy", folder.resolve("cache").toString());
    settings.put("spark.jars.ivySettings", noFurtherRepositories().toString());
    settings.put(Packages.WANTED, "com.example:absent:1");
    assertThatThrownBy(() -> Packages.fetch(settings))
        .hasMessageContainingAll("absent", "not found");
    settings.put(Packages.WANTED, "com.example:absent");
    assertThatThrownBy(() -> Packages.fetch(settings))
        .hasMessageContaining("group:artifact:version");
  }

  @Test
  void anArchiveStaysInItsFolder() throws IOException {
    for (Path archive : List.of(zip("a.zip", "../escaped"), tar("b.tgz", "../escaped"))) {
      assertThatThrownBy(() -> Resources.unpack(archive.toString(), Map.of()))
          .hasMessageContaining("../escaped leads out");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--py-files", "--supervise", "--keytab", "--kill"})
  void aFlagThatCannotWorkIsRefusedByName(String flag) {
    StringWriter messages = new StringWriter();
    PrintWriter err = new PrintWriter(messages);
    assertThat(
            Main.run(
                new String[] {"submit", flag, "value"}, InputStream.nullInputStream(), err, err))
        .isEqualTo(2);
    assertThat(messages.toString()).startsWith(flag + " is not supported. ");
  }

  private Path noFurtherRepositories() throws IOException {
    return Files.writeString(folder.resolve("ivy.xml"), "<ivysettings/>");
  }

  private void publish(String artifact, String... dependencies) throws IOException {
    String coordinates =
        "<groupId>com.example</groupId><artifactId>%s</artifactId><version>1</version>";
    String stem = "repository/com/example/" + artifact + "/1/" + artifact + "-1";
    Files.createDirectories(folder.resolve(stem).getParent());
    zip(stem + ".jar", artifact);
    Files.writeString(
        folder.resolve(stem + ".pom"),
        Stream.of(dependencies)
            .map(name -> "<dependency>" + coordinates.formatted(name) + "</dependency>")
            .collect(
                Collectors.joining(
                    "",
                    "<project>" + coordinates.formatted(artifact) + "<dependencies>",
                    "</dependencies></project>")));
  }

  /** An archive of one file, which holds its own name. */
  private Path zip(String name, String entry) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(entry.getBytes(StandardCharsets.UTF_8));
    }
    return folder.resolve(name);
  }

  private Path tar(String name, String entry) throws IOException {
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(folder.resolve(name))))) {
      TarArchiveEntry header = new TarArchiveEntry(entry);
      header.setSize(entry.length());
      tar.putArchiveEntry(header);
      tar.write(entry.getBytes(StandardCharsets.UTF_8));
      tar.closeArchiveEntry();
    }
    return folder.resolve(name);
  }
}
