package io.enginesql.sql.internal.typed;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.expressions.Aggregator;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.frame.Frame;

/**
 * An {@link Aggregator} as a column. It learns what its input is from the call that it is passed
 * to.
 */
public final class TypedAggregate extends ExpressionNode {
  private final Aggregator<?, ?, ?> aggregator;

  public TypedAggregate(Aggregator<?, ?, ?> aggregator) {
    super(null);
    this.aggregator = aggregator;
  }

  /** Whether the node is one, perhaps under a name. */
  public static boolean is(ExpressionNode node) {
    return node instanceof Alias alias ? is(alias.value) : node instanceof TypedAggregate;
  }

  public static ExpressionNode withInput(ExpressionNode node, TypedFrame<?> input) {
    return withInput(node, input.frame(), input.encoder());
  }

  private static <T> ExpressionNode withInput(
      ExpressionNode node, Frame frame, ObjectEncoder<T> encoder) {
    return withInput(node, frame, new KeyedFrame.Part<>(0, frame.schema(), encoder));
  }

  static ExpressionNode withInput(ExpressionNode node, Frame frame, KeyedFrame.Part<?> input) {
    if (node instanceof Alias alias && is(alias)) {
      return new Alias(withInput(alias.value, frame, input), alias.names, alias.metadata, null);
    }
    if (!(node instanceof TypedAggregate typed)) {
      return node;
    }
    Decoder<?> decoder = input.decoder(frame, input.start());
    String name = typed.aggregator.getClass().getSimpleName();
    String label = name + "(" + input.encoder().codec().javaClass().getName() + ")";
    return Alias.of(
        Calls.routine(
            Aggregators.declare(name, typed.aggregator, decoder),
            Lists.map(decoder.columns(), frame::column)),
        label);
  }
}
