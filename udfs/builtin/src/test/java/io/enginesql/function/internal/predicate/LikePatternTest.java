package io.enginesql.function.internal.predicate;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.vector.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class LikePatternTest {
  @Property(seed = "1", tries = 20_000)
  void agreesWithARegularExpression(
      @ForAll @Chars({'a', 'b', 'é'}) @StringLength(max = 24) String text,
      @ForAll @Chars({'a', 'b', 'é', '%', '_'}) @StringLength(max = 6) String middle) {
    // The text lies among others that must not be matched.
    byte[] data = ("ab" + text + "ababéababab").getBytes(StandardCharsets.UTF_8);
    int length = Bytes.of(text).length();
    for (String pattern : List.of(middle, "%" + middle + "%")) {
      assertThat(new LikePattern(pattern, '\\').matches(data, 2, length))
          .isEqualTo(text.matches(pattern.replace("%", ".*").replace('_', '.')));
    }
  }

  @Test
  void manyWildcardsDoNotBacktrackWithoutEnd() {
    byte[] text = "a".repeat(5000).getBytes(StandardCharsets.UTF_8);

    assertThat(new LikePattern("%a_".repeat(50) + "b", '\\').matches(text, 0, text.length))
        .isFalse();
  }
}
