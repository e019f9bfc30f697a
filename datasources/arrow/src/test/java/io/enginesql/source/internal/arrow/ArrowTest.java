package io.enginesql.source.internal.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Table;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.source.internal.RandomRows;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryEncoder;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrowTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"none", "zstd", "lz4"})
  void whatIsWrittenIsRead(String codec) {
    Batch rows = RandomRows.of(RandomRows.NESTED, 2000, codec.hashCode());
    Tables.write("arrow", folder, RandomRows.NESTED, rows, "compression", codec);
    Table table = Tables.open("arrow", folder);
    assertThat(table.schema()).isEqualTo(RandomRows.NESTED);
    assertThat(Tables.rows(table)).isEqualTo(Tables.boxed(RandomRows.NESTED, rows));
  }

  @Test
  void aLargeFileIsDividedBetweenBatches() {
    StructType schema = new StructType().add("id", DataTypes.LongType);
    Batch rows = Tables.batch(schema, IntStream.range(0, 100_000).mapToObj(List::of).toList());
    Tables.write("arrow", folder, schema, rows);
    Table table = Tables.open("arrow", folder);
    assertThat(Tables.splits(table, 3)).hasSize(3);
    assertThat(Tables.rows(table)).isEqualTo(Tables.boxed(schema, rows));
  }

  @Test
  void readsAStreamWithADictionary() throws IOException {
    Path file = folder.resolve("words.arrows");
    try (BufferAllocator memory = new RootAllocator();
        VarCharVector words = new VarCharVector("word", memory)) {
      words.setSafe(0, Bytes.of("ab").toArray());
      words.setSafe(2, Bytes.of("cd").toArray());
      words.setValueCount(3);
      Dictionary dictionary = new Dictionary(words, new DictionaryEncoding(1, false, null));
      try (VectorSchemaRoot root =
              VectorSchemaRoot.of((FieldVector) DictionaryEncoder.encode(words, dictionary));
          ArrowStreamWriter writer =
              new ArrowStreamWriter(
                  root,
                  new DictionaryProvider.MapDictionaryProvider(dictionary),
                  Files.newOutputStream(file))) {
        writer.writeBatch();
      }
    }
    assertThat(Tables.text(TableProviders.openDetected(file.toString(), Tables.SETTINGS)))
        .containsExactly("ab", "NULL", "cd");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 20));
    assertThatThrownBy(() -> Tables.open("arrow", file))
        .hasMessageContainingAll("words.arrows", "truncated");
  }
}
