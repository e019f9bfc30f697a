package com.example.words;

import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import java.util.List;

/**
 * Listed in META-INF/services, so its functions need no CREATE FUNCTION. They run as built-in ones
 * do.
 */
public final class WordFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        FunctionDeclaration.function(
                "han_length",
                "The number of common Chinese characters in a text.",
                "han_length('a中文')",
                "2")
            .takes(ArgumentType.STRING)
            .returns(DataTypes.IntegerType, task -> Kernels.bytesToLong(WordFunctions::hanLength)));
  }

  /** Counts U+4E00 to U+9FFF straight from the UTF-8 bytes. */
  private static long hanLength(byte[] data, int start, int length) {
    long count = 0;
    for (int i = start; i < start + length - 2; i++) {
      int firstTwo = (data[i] & 0xff) << 8 | (data[i + 1] & 0xff);
      if (firstTwo >= 0xe4b8 && firstTwo <= 0xe9bf) {
        count++;
      }
    }
    return count;
  }
}
