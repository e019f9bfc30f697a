package com.example.words;

import com.hankcs.hanlp.HanLP;
import com.hankcs.hanlp.seg.common.Term;
import io.enginesql.core.Row;
import io.enginesql.core.RowFactory;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.RowGenerator;
import java.util.List;

/** A table function: a row for each word of a Chinese text. */
public final class Words implements RowGenerator {
  private static final long serialVersionUID = 1L;

  static List<Term> of(Object text) {
    return text == null ? List.of() : HanLP.segment((String) text);
  }

  @Override
  public List<DataType> parameterTypes() {
    return List.of(DataTypes.StringType);
  }

  @Override
  public StructType columns() {
    return new StructType().add("word", DataTypes.StringType).add("tag", DataTypes.StringType);
  }

  @Override
  public List<Row> rows(List<Object> arguments) {
    return of(arguments.get(0)).stream()
        .map(term -> RowFactory.create(term.word, term.nature.toString()))
        .toList();
  }
}
