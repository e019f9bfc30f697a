package io.enginesql.sql;

import io.enginesql.annotation.Internal;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.tree.ExpressionNode;

/** A Column over objects of the type T, whose values are objects of the type U. */
public class TypedColumn<T, U> extends Column {
  private final Encoder<U> encoder;

  @Internal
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
