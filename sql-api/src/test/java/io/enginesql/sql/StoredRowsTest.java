package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.serializer.KryoRegistrator;
import io.enginesql.rdd.util.LongAccumulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checkpoints, and objects that Kryo stores. */
class StoredRowsTest {
  record Word(String text) {}

  /** Stores a word in capitals, which shows that it was used. */
  public static class Capitals implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
      kryo.register(
          Word.class,
          new Serializer<Word>() {
            @Override
            public void write(Kryo owner, Output output, Word word) {
              output.writeString(word.text().toUpperCase(Locale.ROOT));
            }

            @Override
            public Word read(Kryo owner, Input input, Class<? extends Word> type) {
              return new Word(input.readString());
            }
          });
    }
  }

  @Test
  void kryoEncodersUseTheRegistratorOnTheDriverAndInTasks() {
    try (EngineSession session =
        EngineSession.builder()
            .config("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
            .config("spark.kryo.registrator", Capitals.class.getName())
            .create()) {
      Encoder<Word> words = Encoders.kryo(Word.class);
      MapFunction<Word, Tuple2<Word, String>> longer =
          word -> new Tuple2<>(new Word(word.text() + "b"), word.text());
      Dataset<Tuple2<Word, String>> pairs =
          session
              .createDataset(List.of(new Word("a")), words)
              .map(longer, Encoders.tuple(words, Encoders.STRING()));
      assertThat(pairs.collectAsList()).containsExactly(new Tuple2<>(new Word("AB"), "A"));
      assertThat(pairs.toLocalIterator().next()._1()).isEqualTo(new Word("AB"));
    }
  }

  @Test
  void lazyCheckpointIsSavedByTheFirstAction(@TempDir Path folder) {
    try (EngineSession session = EngineSession.builder().create()) {
      session.sparkContext().setCheckpointDir(folder.toString());
      LongAccumulator computed = session.sparkContext().longAccumulator();
      MapFunction<Long, Long> counted =
          number -> {
            computed.add(1);
            return number;
          };
      Dataset<Long> rows = session.range(4).map(counted, Encoders.LONG()).repartition(2);
      for (Dataset<Long> saved : List.of(rows.localCheckpoint(false), rows.checkpoint(false))) {
        saved.queryExecution().simpleString();
        assertThat(computed.value()).isZero();
        assertThat(saved.collectAsList()).containsExactlyInAnyOrder(0L, 1L, 2L, 3L);
        assertThat(saved.union(saved).count()).isEqualTo(8);
        assertThat(computed.value()).isEqualTo(4);
        computed.reset();
      }
    }
  }
}
