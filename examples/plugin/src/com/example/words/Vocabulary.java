package com.example.words;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.RowAggregate;
import java.util.List;
import java.util.TreeSet;

/** An aggregate: the different words of some texts, in order. */
public final class Vocabulary implements RowAggregate<TreeSet<String>> {
  private static final long serialVersionUID = 1L;

  @Override
  public List<DataType> parameterTypes() {
    return List.of(DataTypes.StringType);
  }

  @Override
  public DataType resultType() {
    return DataTypes.createArrayType(DataTypes.StringType);
  }

  @Override
  public TreeSet<String> start() {
    return new TreeSet<>();
  }

  @Override
  public TreeSet<String> add(TreeSet<String> words, List<Object> arguments) {
    Words.of(arguments.get(0)).forEach(term -> words.add(term.word));
    return words;
  }

  @Override
  public TreeSet<String> merge(TreeSet<String> first, TreeSet<String> second) {
    first.addAll(second);
    return first;
  }

  @Override
  public Object finish(TreeSet<String> words) {
    return words;
  }
}
