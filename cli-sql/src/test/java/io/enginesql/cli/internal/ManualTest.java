package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.EngineParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each {@link Example} of the README and the manual, and follows their links. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern OPENING = Pattern.compile("(?i)(```|~~~) *(sql|java)\\b");
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)#?([^)]*)\\)");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> theExamplesWork() throws Exception {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      List<Example> found = Example.in(page);
      assertThat(found)
          .as("The examples of %s", page)
          .hasSize((int) OPENING.matcher(Files.readString(page)).results().count());
      examples.addAll(found);
    }
    for (Example example : examples) {
      Files.writeString(file(example, ""), example.source());
    }
    compile(examples.stream().filter(Example::isJava).toList());
    run(examples.stream().filter(ManualTest::isRun).toList());

    return examples.stream()
        .filter(example -> isRun(example) || !example.isJava())
        .map(
            example ->
                dynamicTest(
                    example.page().getFileName() + ":" + example.line(), () -> check(example)));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      String prose = CODE.matcher(Files.readString(page)).replaceAll("");
      for (MatchResult link : LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    assertThat(readme.substring(readme.indexOf("## Manual")))
        .contains(manual().stream().map(page -> "(docs/" + page.getFileName() + ")").toList());
  }

  private static List<Path> manual() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), manual().stream()).toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(words -> words.strip().replace(' ', '-'))
        .toList();
  }

  private static boolean isRun(Example example) {
    return !example.needsServer() && example.service().isEmpty();
  }

  private Path file(Example example, String suffix) {
    return folder.resolve(example.fileName() + suffix);
  }

  private void compile(List<Example> examples) throws IOException {
    PluginTest.tool(
        "javac",
        Stream.concat(
            Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH),
            examples.stream().map(example -> file(example, "").toString())));

    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    for (Example example : examples) {
      if (example.service().isPresent()) {
        Files.writeString(
            services.resolve(example.service().get()),
            example.name() + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    }
  }

  private void run(List<Example> examples) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                CLASS_PATH + File.pathSeparator + folder,
                ExampleRunner.class.getName(),
                ROOT.resolve("datas").toString()));
    examples.forEach(example -> command.add(file(example, "").toString()));

    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Files.createDirectory(folder.resolve("work")).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // The defaults of whoever runs the tests must not change an answer.
    builder.environment().put("ENGINE_CONF_DIR", folder.toString());
    builder.environment().remove("HADOOP_CONF_DIR");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("The examples end").isTrue();
      assertThat(process.exitValue()).as("%s", Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  private void check(Example example) throws IOException {
    if (example.needsServer()) {
      EngineParser parser = new EngineParser(SqlSettings.DEFAULTS);
      assertThat(EngineParser.split(example.code()))
          .map(statement -> parser.statement(statement.text()))
          .isNotEmpty();
      return;
    }
    String printed = Files.readString(file(example, ".printed"));
    boolean succeeded = Boolean.parseBoolean(Files.readString(file(example, ".succeeded")));
    assertThat(succeeded).as("%s%s", example.code(), printed).isEqualTo(!example.fails());
    example.answer().ifPresent(answer -> assertThat(lines(printed)).isEqualTo(lines(answer)));
  }

  /** Editors drop the spaces that end a line. */
  private static String lines(String text) {
    return text.strip().replaceAll("(?m) +$", "");
  }
}
