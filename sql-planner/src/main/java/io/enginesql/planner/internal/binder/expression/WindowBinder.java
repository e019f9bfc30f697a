package io.enginesql.planner.internal.binder.expression;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.registry.Resolved;
import io.enginesql.function.internal.window.CounterDifference;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.Over;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.expression.WindowSpec.BoundKind;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.planner.internal.step.WindowFrame;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.DecimalType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds {@code function OVER window}. */
final class WindowBinder {
  private static final String RUNNING_ROWS = "ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW";
  private static final String RUNNING_RANGE = "RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW";

  /** One end of a frame, and its signed distance from the current row if it has one. */
  private record Edge(
      WindowFrame.Bound bound, Expression.@Nullable Literal distance, String text) {}

  private final Scope scope;
  private final BindingContext environment;
  private final Over node;
  private final List<SortKey> order = new ArrayList<>();
  private DataType writtenKeyType = DataTypes.NullType;

  WindowBinder(Scope scope, Over node) {
    this.scope = scope;
    this.environment = scope.environment();
    this.node = node;
  }

  Value bind() {
    if (!CallBinder.isCall(node.function)) {
      throw Errors.at(
          node,
          "UNSUPPORTED_EXPR_FOR_WINDOW",
          "Only an aggregate or a window function can have OVER.");
    }
    WindowSpec window = definition();
    Resolved<WindowFunction> function = CallBinder.of(scope, node.function).overWindow();
    List<Value> partitionKeys = Lists.map(window.partitionBy, scope::bind);
    for (Value key : partitionKeys) {
      if (!Orderings.isOrdered(key.type())) {
        throw Errors.at(
            window,
            "EXPRESSION_TYPE_IS_NOT_ORDERABLE",
            "A window cannot be partitioned by values of " + key.type().sql() + ".");
      }
    }
    List<String> orderTexts = new ArrayList<>();
    for (SortItem item : window.orderBy) {
      Value key = scope.bind(item.value);
      order.add(Orderings.key(key.expression(), item));
      writtenKeyType = key.type();
      orderTexts.add(
          key.text()
              + (item.ascending ? " ASC" : " DESC")
              + (item.nullsFirst ? " NULLS FIRST" : " NULLS LAST"));
    }

    WindowFrame frame = order.isEmpty() ? WindowFrame.WHOLE_PARTITION : WindowFrame.UP_TO_PEERS;
    String frameText =
        order.isEmpty()
            ? "ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING"
            : RUNNING_RANGE;
    if (window.frame != null) {
      Edge start = edge(window.frame.start(), window.frame.rows());
      Edge end = edge(window.frame.end(), window.frame.rows());
      checkFrame(window.frame, start, end);
      frame = new WindowFrame(start.bound(), end.bound());
      frameText =
          (window.frame.rows() ? "ROWS" : "RANGE")
              + " BETWEEN "
              + start.text()
              + " AND "
              + end.text();
    }
    boolean isCounter =
        node.function instanceof FunctionCall written
            && CallBinder.builtInName(written.name).equals(CounterDifference.NAME);
    String ownFrame = isCounter ? RUNNING_ROWS : ownFrame(function.value());
    checkFunction(
        function.value(), window.frame != null && ownFrame != null && !ownFrame.equals(frameText));

    String text =
        function.text()
            + " OVER ("
            + (partitionKeys.isEmpty() ? "" : "PARTITION BY " + Value.texts(partitionKeys) + " ")
            + (order.isEmpty() ? "" : "ORDER BY " + String.join(", ", orderTexts) + " ")
            + (ownFrame != null ? ownFrame : frameText)
            + ")";
    WindowCall call =
        new WindowCall(function.value(), ownFrame != null ? WindowFrame.WHOLE_PARTITION : frame);
    Expression result =
        Deferred.window(
            new Step.Window(Value.expressions(partitionKeys), List.copyOf(order), List.of(call)));
    return new Value(
        isCounter
            ? environment.call(
                CounterDifference.STEP, node, function.value().expressions().get(0), result)
            : result,
        text);
  }

  private WindowSpec definition() {
    WindowSpec window = node.window;
    Set<String> seen = new HashSet<>();
    while (window.name != null) {
      WindowSpec named = environment.windows().get(environment.key(window.name));
      if (named == null || !seen.add(window.name)) {
        throw Errors.at(
            window,
            "MISSING_WINDOW_SPECIFICATION",
            "No WINDOW clause defines `"
                + window.name
                + "`."
                + Suggestions.didYouMean(window.name, environment.windows().keySet()));
      }
      window = named;
    }
    return window;
  }

  /** The frame of a function that does not let the window choose one. */
  private static @Nullable String ownFrame(WindowFunction function) {
    if (function instanceof WindowFunction.Ranking ranking) {
      return ranking.numbering() == WindowFunction.Numbering.CUME_DIST
          ? RUNNING_RANGE
          : RUNNING_ROWS;
    }
    return function instanceof WindowFunction.Shift shift
        ? "ROWS BETWEEN " + shift.offset() + " FOLLOWING AND " + shift.offset() + " FOLLOWING"
        : null;
  }

  private void checkFunction(WindowFunction function, boolean wrongFrame) {
    if (order.isEmpty() && !(function instanceof WindowFunction.OverFrame)) {
      throw Errors.at(
          node,
          "WINDOW_FUNCTION_FRAME_NOT_ORDERED",
          "This window function needs ORDER BY in its window.");
    }
    if (wrongFrame) {
      throw Errors.at(
          node,
          "WINDOW_FUNCTION_AND_FRAME_MISMATCH",
          "This window function does not take a frame.");
    }
    WindowSpec window = definition();
    if (node.function instanceof FunctionCall call) {
      boolean whole =
          window.frame == null
              || (window.frame.start().kind() == BoundKind.UNBOUNDED_PRECEDING
                  && window.frame.end().kind() == BoundKind.UNBOUNDED_FOLLOWING);
      boolean sortsItself =
          !call.modifiers.withinGroup().isEmpty()
              || CallBinder.builtInName(call.name).equals("median");
      if (sortsItself
          && !CallBinder.builtInName(call.name).equals("mode")
          && (!order.isEmpty() || !whole)) {
        throw Errors.at(
            node,
            "INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC",
            "This function sorts its own input, so its window can have neither ORDER BY nor a"
                + " frame.");
      }
    }
  }

  private void checkFrame(WindowSpec.Frame frame, Edge start, Edge end) {
    if (frame.start().kind() == BoundKind.UNBOUNDED_FOLLOWING
        || frame.end().kind() == BoundKind.UNBOUNDED_PRECEDING) {
      throw mismatch(
          "SPECIFIED_WINDOW_FRAME_INVALID_BOUND",
          "A frame cannot start at UNBOUNDED FOLLOWING, or end at UNBOUNDED PRECEDING.");
    }
    if (!frame.rows()
        && order.isEmpty()
        && !(start.bound() instanceof WindowFrame.Unbounded
            && end.bound() instanceof WindowFrame.Unbounded)) {
      throw mismatch("RANGE_FRAME_WITHOUT_ORDER", "A RANGE frame needs ORDER BY.");
    }
    Expression.Literal from = start.distance();
    Expression.Literal to = end.distance();
    if (from == null || to == null) {
      return;
    }
    if (from.type().kind() != to.type().kind()) {
      throw mismatch(
          "SPECIFIED_WINDOW_FRAME_DIFF_TYPES",
          "The bounds of a frame must have one type, not "
              + from.type().sql()
              + " and "
              + to.type().sql()
              + ".");
    }
    if (Orderings.isOrdered(from.type()) && Values.compare(from.value(), to.value()) > 0) {
      throw mismatch("SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON", "The frame starts after it ends.");
    }
  }

  private Edge edge(WindowSpec.Bound bound, boolean rows) {
    String words = bound.kind().name().replace('_', ' ');
    if (bound.offset() == null) {
      WindowFrame.Bound current = rows ? new WindowFrame.Offset(0) : new WindowFrame.Peers();
      return new Edge(
          bound.kind() == BoundKind.CURRENT_ROW ? current : new WindowFrame.Unbounded(),
          null,
          words);
    }
    Value offset = scope.bind(bound.offset());
    if (!Expressions.isConstant(offset.expression())) {
      throw Errors.at(
          bound.offset(),
          "INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND",
          "The bound of a frame must be a constant.");
    }
    boolean preceding = bound.kind() == BoundKind.PRECEDING;
    Expression signed =
        preceding ? environment.call("negative", node, offset.expression()) : offset.expression();
    String text = offset.text() + " " + words;
    if (rows) {
      Expression.Literal distance = distance(signed);
      if (distance.type().kind() != TypeKind.INTEGER) {
        throw mismatch(
            "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
            "A number of rows is an INT, not " + distance.type().sql() + ".");
      }
      return new Edge(
          new WindowFrame.Offset((Long) requireNonNull(distance.value())), distance, text);
    }
    Expression.Literal distance = rangeDistance(signed);
    boolean converted = !distance.type().equals(signed.type());
    return new Edge(
        new WindowFrame.KeyValue(keyAt(distance)),
        distance,
        preceding && converted ? "(- " + offset.text() + ") FOLLOWING" : text);
  }

  private Expression.Literal rangeDistance(Expression signed) {
    if (order.size() != 1) {
      throw mismatch(
          order.isEmpty() ? "RANGE_FRAME_WITHOUT_ORDER" : "RANGE_FRAME_MULTI_ORDER",
          "A RANGE frame with a distance needs exactly one key in ORDER BY.");
    }
    DataType key = writtenKeyType;
    TypeKind given = signed.type().kind();
    boolean fits;
    if (key.kind() == TypeKind.DATE) {
      fits =
          given == TypeKind.INTEGER
              || given == TypeKind.YEAR_MONTH_INTERVAL
              || (signed.type() instanceof DayTimeIntervalType interval
                  && interval.endField() == DayTimeIntervalType.DAY());
    } else if (key.kind().isTimestamp()) {
      fits = given.isAnsiInterval() || given == TypeKind.CALENDAR_INTERVAL;
    } else if (key.kind().isNumeric() || key.kind().isAnsiInterval()) {
      return distance(Casts.explicit(signed, key, environment.settings(), node.position));
    } else if (key.kind() == TypeKind.TIME) {
      fits = given == TypeKind.DAY_TIME_INTERVAL;
    } else {
      throw mismatch(
          "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
          "Values of " + key.sql() + " have no distances for a RANGE frame.");
    }
    if (!fits) {
      throw mismatch(
          "RANGE_FRAME_INVALID_TYPE",
          "A distance of "
              + signed.type().sql()
              + " does not fit a sort key of "
              + key.sql()
              + ".");
    }
    return distance(signed);
  }

  private Expression.Literal distance(Expression constant) {
    Expression.Literal distance = BindingContext.fold(constant);
    if (distance.value() == null) {
      throw mismatch(
          "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE", "The bound of a frame cannot be null.");
    }
    return distance;
  }

  /** The sort key's value at a distance. The key is widened first, so that the sum has room. */
  private Expression keyAt(Expression.Literal distance) {
    SortKey key = order.get(0);
    DataType type = writtenKeyType;
    if (type.kind().isIntegral()) {
      type = DataTypes.LongType;
    } else if (distance.type() instanceof DecimalType decimal) {
      type =
          new DecimalType(
              Math.min(DecimalType.MAX_PRECISION(), decimal.precision() + 1), decimal.scale());
    }
    Expression widened = environment.cast(key.value(), type, node);
    order.set(0, new SortKey(widened, key.descending(), key.nullsFirst()));
    return environment.cast(
        environment.call(key.descending() ? "-" : "+", node, widened, distance), type, node);
  }

  private SqlException mismatch(String subCondition, String detail) {
    return Errors.at(node, "DATATYPE_MISMATCH." + subCondition, detail);
  }
}
