package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.hankcs.hanlp.HanLP;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds plugins as real jars, and uses them through the command line. */
class PluginTest {
  private static final Path EXAMPLE = Path.of("../examples/plugin");

  @TempDir static Path built;
  private static Path example;
  private static Path library;
  private static Path awkward;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeAll
  static void buildJars() throws IOException, URISyntaxException {
    library = Path.of(HanLP.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    example =
        jar("words", EXAMPLE.resolve("src"), "-C", EXAMPLE.resolve("resources").toString(), ".");
    Path sources = Files.createDirectory(built.resolve("awkward-sources"));
    Files.writeString(
        sources.resolve("Ascii.java"),
        "package com.google.common.base; public class Ascii { public static String edition() { return \"the plugin's own\"; } }");
    Files.writeString(
        sources.resolve("Edition.java"),
        """
        public class Edition implements io.enginesql.udf.UDF1<Integer, String> {
          public String call(Integer n) throws Exception {
            if (n < 0) { throw new java.io.IOException("no edition " + n); }
            return com.google.common.base.Ascii.edition();
          }
        }""");
    awkward = jar("awkward", sources);
  }

  @Test
  void theExampleWorksAlsoWhenTasksAreSerialized() {
    for (boolean serialized : List.of(false, true)) {
      assertThat(
              answer(
                  "--jars",
                  example + "," + library,
                  "-c",
                  "engine.test.serializeTasks=" + serialized,
                  "-e",
                  """
          CREATE TEMPORARY FUNCTION pinyin AS 'com.example.words.PinyinOf';
          CREATE TEMPORARY FUNCTION words AS 'com.example.words.Words';
          CREATE TEMPORARY FUNCTION vocabulary AS 'com.example.words.Vocabulary';
          CREATE TEMPORARY VIEW notes AS SELECT IF(id % 2 = 0, '商品和服务', '商品') AS text FROM range(0, 4, 1, 2);
          SELECT concat('spelt ', max(pinyin(text)), ', long ', sum(han_length(text)), ', using ', array_join(vocabulary(text), '/')) FROM notes;
          SELECT concat('words ', count(word)) FROM notes, LATERAL words(text)"""))
          .contains("spelt shang pin he fu wu, long 14, using 和/商品/服务", "words 8");
    }
  }

  @Test
  void aPermanentFunctionBringsItsJarsToLaterRuns() {
    answer(
        "-e",
        "CREATE FUNCTION pinyin AS 'com.example.words.PinyinOf' USING JAR '"
            + example
            + "', JAR '"
            + library
            + "'");
    assertThat(answer("-e", "SELECT pinyin('中文'); DROP FUNCTION pinyin")).contains("zhong wen");
    assertThat(failure("-e", "SELECT pinyin('中文')")).startsWith("[UNRESOLVED_ROUTINE]");
  }

  @Test
  void servicesAreFoundInThePluginsFolderAndInAddedJars() throws IOException {
    Path plugins = folder.resolve("plugins");
    Files.copy(example, Files.createDirectories(plugins.resolve("words")).resolve("words.jar"));
    String query = "SELECT concat('found ', han_length('a中文'))";
    assertThat(failure("-e", query)).startsWith("[UNRESOLVED_ROUTINE]");
    assertThat(answer("-c", "engine.sql.plugins.dir=" + plugins, "-e", query)).contains("found 2");
    assertThat(
            answer(
                "-e",
                "ADD JAR '" + example + "'; LIST JARS; DESCRIBE FUNCTION han_length;" + query))
        .contains("found 2", "words.jar", "common Chinese characters");
    assertThat(
            failure("-c", "engine.sql.plugins.dir=" + plugins, "-e", "ADD JAR '" + example + "'"))
        .contains("[ROUTINE_ALREADY_EXISTS]", "han_length");
  }

  @Test
  void aPluginSeesItsOwnCopyOfALibrary() {
    assertThat(answer("-e", create("Edition", awkward) + "SELECT f(1)"))
        .contains("the plugin's own");
  }

  @Test
  void errorsNameTheFunctionAndTheCause() throws IOException {
    assertThat(
            failure("-e", create("Edition", awkward) + "SELECT f(CAST(-id AS INT)) FROM range(2)"))
        .contains("[FAILED_EXECUTE_UDF]", "`f`", "IOException: no edition -1");
    assertThat(failure("-e", create("Edition", awkward) + "SELECT f(array(1))"))
        .contains("[DATATYPE_MISMATCH", "`f`", "INT");
    assertThat(failure("-e", create("Missing", awkward)))
        .contains("[CANNOT_LOAD_FUNCTION_CLASS]", "`f`", "Missing", "awkward.jar");
    assertThat(failure("-e", create("java.util.ArrayList", awkward)))
        .contains("`f`", "implements none of");
    assertThat(failure("--jars", folder.resolve("absent.jar").toString(), "-e", "SELECT 1"))
        .contains("[PATH_NOT_FOUND]", "absent.jar");
    assertThat(
            failure("-e", create("Edition", Files.writeString(folder.resolve("text.jar"), "text"))))
        .contains("text.jar is not a jar");
  }

  private static String create(String className, Path jar) {
    return "CREATE TEMPORARY FUNCTION f AS '" + className + "' USING JAR '" + jar + "';";
  }

  private static Path jar(String name, Path sources, String... more) throws IOException {
    Path classes = Files.createDirectory(built.resolve(name));
    Path jar = built.resolve(name + ".jar");
    try (Stream<Path> files = Files.walk(sources)) {
      tool(
          "javac",
          Stream.concat(
              Stream.of(
                  "-encoding",
                  "UTF-8",
                  "-proc:none",
                  "-cp",
                  System.getProperty("java.class.path"),
                  "-d",
                  classes.toString()),
              files.map(Path::toString).filter(file -> file.endsWith(".java"))));
    }
    tool(
        "jar",
        Stream.concat(
            Stream.of("cf", jar.toString(), "-C", classes.toString(), "."), Stream.of(more)));
    return jar;
  }

  static void tool(String name, Stream<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter printer = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(printer, printer, arguments.toArray(String[]::new));
    assertThat(status).as(messages::toString).isZero();
  }

  private String answer(String... arguments) {
    assertThat(run(arguments)).as(err::toString).isZero();
    return out.toString();
  }

  private String failure(String... arguments) {
    assertThat(run(arguments)).isEqualTo(1);
    return err.toString();
  }

  private int run(String... arguments) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    String[] all =
        Stream.concat(
                Stream.of("-c", "spark.sql.warehouse.dir=" + folder.resolve("warehouse")),
                Stream.of(arguments))
            .toArray(String[]::new);
    return Main.run(
        all, InputStream.nullInputStream(), new PrintWriter(out, true), new PrintWriter(err, true));
  }
}
