package io.enginesql.rdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.rdd.internal.fs.Compression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;
  private final EngineContext context = Mode.SERIALIZED.start();

  @AfterEach
  void stop() {
    context.stop();
  }

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  @Test
  void foldersGlobsAndLists() throws IOException {
    write("a/1.txt", (char) 0xfeff + "one");
    write("a/2.log", "two");
    write("a/_SUCCESS", "hidden");
    write("b[1]/3.txt", "three");
    assertThat(context.textFile(folder + "/a").collect()).containsExactly("one", "two");
    assertThat(context.textFile("file://" + folder + "/*/*.txt").collect())
        .containsExactly("one", "three");
    assertThat(context.textFile(folder + "/b\\[1]," + folder + "/{a/[!1]*.log,c}").collect())
        .containsExactly("three", "two");
    assertThat(context.wholeTextFiles(folder + "/a/?.log").collect())
        .containsExactly(new Tuple2<>("file:" + folder + "/a/2.log", "two"));
    assertThat(context.binaryFiles(folder + "/a/*.log").values().first().toArray())
        .asString()
        .isEqualTo("two");
    assertThatThrownBy(context.textFile(folder + "/c*")::count)
        .hasMessageContaining("does not exist");
    assertThatThrownBy(context.textFile(folder.toString())::count)
        .hasMessageContaining("is a folder");
    assertThatThrownBy(() -> context.textFile("nowhere://x/y").count())
        .hasMessageContaining("'nowhere:'");
  }

  @Test
  void everyCompressionReadsWhatItWrote() {
    List<String> lines = IntStream.range(0, 50_000).mapToObj(i -> "行 " + i).toList();
    String setting = "spark.hadoop.mapreduce.output.fileoutputformat.compress";
    for (Compression compression : Compression.values()) {
      Path target = folder.resolve(compression.name());
      try (EngineContext writer =
          new EngineContext(
              new EngineConf().set(setting, "true").set(setting + ".codec", compression.name()))) {
        writer
            .parallelize(lines, 2)
            .union(writer.parallelize(List.of(), 1))
            .saveAsTextFile(target.toString());
      }
      assertThat(target.resolve("part-00001" + compression.extension())).exists();
      assertThat(context.textFile(target.toString(), 8).collect())
          .as(compression.name())
          .isEqualTo(lines);
    }
  }

  @Test
  void damagedInputIsNamed() throws IOException {
    String bad = write("bad.gz", "not gzip");
    assertThatThrownBy(context.textFile(bad)::count).hasMessageContaining("Cannot read " + bad);
    String odd = write("odd.bin", "aabbc");
    assertThatThrownBy(context.binaryRecords(odd, 2)::count).hasMessageContaining("only 1 bytes");
    assertThatThrownBy(context.objectFile(odd)::count)
        .hasMessageContaining("not an uncompressed object file");
    assertThat(context.binaryRecords(write("even.bin", "aabbcc"), 2).map(String::new).collect())
        .containsExactly("aa", "bb", "cc");
  }

  @Test
  void objectFilesRoundTrip() {
    PairRDD<String, Long> pairs = context.range(0, 250, 1, 2).keyBy(x -> "k" + x);
    pairs.saveAsObjectFile(folder + "/objects");
    assertThat(context.objectFile(folder + "/objects").collect()).isEqualTo(pairs.collect());
  }

  @Test
  void aFailedSaveLeavesNothing() {
    RDD<Long> failing = context.range(0, 100, 1, 4).map(x -> 1 / (99 - x));
    assertThatThrownBy(() -> failing.saveAsTextFile(folder + "/out"))
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void addedFilesReachTasks() throws IOException {
    context.addFile(write("lookup.txt", "found"));
    assertThat(
            context
                .parallelize(List.of("lookup.txt"))
                .map(name -> Files.readString(Path.of(EngineFiles.get(name))))
                .first())
        .isEqualTo("found");
  }

  @Test
  void jarsOfTheSettingsReachTasks() throws IOException {
    Path jar = folder.resolve("data.jar");
    try (ZipOutputStream entries = new ZipOutputStream(Files.newOutputStream(jar))) {
      entries.putNextEntry(new ZipEntry("in-jar.txt"));
    }
    try (EngineContext own = new EngineContext("local", "jars", "", jar.toString())) {
      RDD<Boolean> found =
          own.parallelize(List.of("in-jar.txt", "elsewhere.txt"))
              .map(
                  name -> Thread.currentThread().getContextClassLoader().getResource(name) != null);
      assertThat(found.collect()).containsExactly(true, false);
    }
    assertThatThrownBy(() -> new EngineContext("local", "jars", "", folder + "/missing.jar"))
        .hasMessageContaining("missing.jar");
  }

  @Test
  void pipe() {
    RDD<String> words = context.parallelize(List.of("ab", "cd", "ef"), 2);
    assertThat(words.pipe("tr a-z A-Z").collect()).containsExactly("AB", "CD", "EF");
    assertThatThrownBy(words.pipe("false")::count).hasMessageContaining("exited with status 1");
  }
}
