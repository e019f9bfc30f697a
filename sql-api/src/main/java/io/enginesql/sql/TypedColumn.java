package io.enginesql.sql;

import io.enginesql.parser.expression.Alias;
import io.enginesql.parser.tree.ExpressionNode;

/** A Column over objects of the type T, whose values are objects of the type U. */
public class TypedColumn<T, U> extends Column {
  private final Encoder<U> encoder;

  protected TypedColumn(ExpressionNode node, Encoder<U> encoder) {
    super(node);
    this.encoder = encoder;
  }

  /** What makes objects of the column's values. */
  public Encoder<U> encoder() {
    return encoder;
  }

  @Override
  public TypedColumn<T, U> name(String alias) {
    return new TypedColumn<>(Alias.of(node(), alias), encoder);
  }
}
