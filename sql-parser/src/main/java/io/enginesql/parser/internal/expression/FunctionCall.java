package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a function by name, which a user's function may have. */
public final class FunctionCall extends ExpressionNode {
  /** What may be written in a call besides its arguments. */
  public record Modifiers(
      boolean distinct,
      @Nullable Boolean ignoreNulls,
      List<SortItem> withinGroup,
      @Nullable ExpressionNode filter) {
    public static final Modifiers NONE = new Modifiers(false, null, List.of(), null);
    public static final Modifiers DISTINCT = new Modifiers(true, null, List.of(), null);
  }

  public final List<String> name;
  public final List<ExpressionNode> arguments;
  public final Modifiers modifiers;

  public FunctionCall(
      List<String> name,
      List<ExpressionNode> arguments,
      Modifiers modifiers,
      @Nullable Position position) {
    super(position);
    this.name = List.copyOf(name);
    this.arguments = List.copyOf(arguments);
    this.modifiers = modifiers;
  }

  @Override
  public List<SyntaxNode> children() {
    return nodes(arguments, modifiers.withinGroup(), modifiers.filter());
  }

  public static FunctionCall of(String name, ExpressionNode... arguments) {
    return new FunctionCall(List.of(name), List.of(arguments), Modifiers.NONE, null);
  }
}
