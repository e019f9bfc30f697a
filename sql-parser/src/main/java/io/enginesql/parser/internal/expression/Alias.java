package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.Metadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code value AS name}. Only a generator takes several names. */
public final class Alias extends ExpressionNode {
  public final ExpressionNode value;
  public final List<String> names;

  /** The column's metadata, if not that of the value. */
  public final @Nullable Metadata metadata;

  public Alias(
      ExpressionNode value,
      List<String> names,
      @Nullable Metadata metadata,
      @Nullable Position position) {
    super(position);
    this.value = value;
    this.names = List.copyOf(names);
    this.metadata = metadata;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(value);
  }

  public static Alias of(ExpressionNode value, String name) {
    return new Alias(value, List.of(name), null, value.position);
  }
}
