package com.example.words;

import com.hankcs.hanlp.HanLP;
import io.enginesql.udf.UDF1;

/** Spells Chinese text in pinyin. CREATE FUNCTION takes the types from the signature. */
public final class PinyinOf implements UDF1<String, String> {
  private static final long serialVersionUID = 1L;

  @Override
  public String call(String text) {
    return text == null ? null : HanLP.convertToPinyinString(text, " ", false);
  }
}
