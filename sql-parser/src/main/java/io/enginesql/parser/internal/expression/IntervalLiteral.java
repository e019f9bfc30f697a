package io.enginesql.parser.internal.expression;

import io.enginesql.core.error.Position;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A literal such as {@code INTERVAL 1 DAY 2 HOURS} or {@code INTERVAL '1-2' YEAR TO MONTH}. */
public final class IntervalLiteral extends ExpressionNode {
  /** An amount of a unit, which is singular and in lower case. The amount may have its own sign. */
  public record Part(boolean negated, String amount, boolean quoted, String unit) {}

  public final List<Part> parts;

  /** The unit after TO, in which case there is one part. */
  public final @Nullable String toUnit;

  public IntervalLiteral(List<Part> parts, @Nullable String toUnit, @Nullable Position position) {
    super(position);
    this.parts = List.copyOf(parts);
    this.toUnit = toUnit;
  }
}
