package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.calendar.CalendarSpan;
import io.enginesql.function.internal.calendar.IntervalText;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CallBinder;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Orderings;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.binder.expression.TimeWindowCalls;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.planner.internal.step.WindowFrame;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StringType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.Operation;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.vector.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The calls of {@code window} and {@code session_window} in a SELECT or a WHERE. They change its
 * input, which gains a column named after the function, loses rows without a time, and may repeat
 * others.
 */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class TimeWindows {
  private static final long MICROS_PER_DAY = 86_400_000_000L;

  private final BindingContext environment;
  private final Algebra algebra;
  private final List<ExpressionNode> items;
  private final @Nullable List<ExpressionNode> groupBy;
  private final Map<SyntaxNode, Attribute> byCall = new IdentityHashMap<>();
  private final Map<String, Attribute> byText = new HashMap<>();
  private BoundQuery input;

  public TimeWindows(
      BindingContext environment,
      BoundQuery input,
      List<ExpressionNode> items,
      @Nullable List<ExpressionNode> groupBy) {
    this.environment = environment;
    this.algebra = environment.algebra();
    this.input = input;
    this.items = items;
    this.groupBy = groupBy;
    List<FunctionCall> calls = new ArrayList<>();
    Lists.concat(Objects.requireNonNullElse(groupBy, List.of()), items)
        .forEach(node -> collect(node, calls));
    calls.forEach(this::add);
    if (calls.stream().map(byCall::get).distinct().count() > 1) {
      throw Errors.at(
          calls.get(calls.size() - 1),
          "MULTIPLE_TIME_WINDOWS",
          "A SELECT can have only one time window.");
    }
  }

  public BoundQuery input() {
    return input;
  }

  /** The scope with the calls' columns in it. */
  public Scope extend(Scope scope) {
    if (byCall.isEmpty()) {
      return scope;
    }
    return scope.then(
        (reference, inner) ->
            byCall.containsKey(reference)
                ? Value.of(nullableIfGroupedBySets(byCall.get(reference)))
                : null);
  }

  private Attribute nullableIfGroupedBySets(Attribute window) {
    return groupBy != null && GroupByBinder.hasSets(groupBy) ? window.asNullable() : window;
  }

  private static void collect(SyntaxNode node, List<FunctionCall> calls) {
    if (node instanceof FunctionCall call && TimeWindowCalls.isCall(call)) {
      calls.add(call);
    } else if (!(node instanceof RelationNode)) {
      node.children().forEach(child -> collect(child, calls));
    }
  }

  private Scope scope() {
    return extend(Scope.of(environment, input.names()));
  }

  private void add(FunctionCall call) {
    List<FunctionCall> nested = new ArrayList<>();
    call.arguments.forEach(argument -> collect(argument, nested));
    nested.forEach(this::add);
    String name = CallBinder.builtInName(call.name);
    boolean session = name.equals("session_window");
    List<Value> arguments =
        Lists.map(call.arguments, argument -> scope().bindPlain(argument, "a time window"));
    if (arguments.size() < 2 || arguments.size() > (session ? 2 : 4)) {
      throw Errors.at(
          call,
          "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
          session
              ? "session_window takes a time and a gap."
              : "window takes a time, a duration, and perhaps a slide and an offset.");
    }
    String text = environment.key(name + nested.size() + Value.texts(arguments));
    Attribute window = byText.get(text);
    if (window == null) {
      Expression time = time(arguments.get(0).expression(), call);
      window =
          new Attribute(
              name,
              algebra.newColumn(
                  new StructType().add("start", time.type()).add("end", time.type()), false));
      Relation rows =
          session
              ? sessions(time, arguments.get(1).expression(), window.column(), call)
              : windows(time, arguments, window.column(), call);
      input =
          input.withNames(
              rows, nested.isEmpty() ? input.names().withHidden(window) : input.names());
      byText.put(text, window);
    }
    byCall.put(call, window);
  }

  /** The time of a row. That of a window is its last microsecond. */
  private Expression time(Expression value, SyntaxNode call) {
    TypeKind kind = value.type().kind();
    if (kind == TypeKind.STRUCT) {
      return environment.call("window_time", call, value);
    }
    if (!kind.isTimestamp()
        && kind != TypeKind.STRING
        && kind != TypeKind.DATE
        && kind != TypeKind.NULL) {
      throw Errors.at(
          call,
          "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
          "A time window needs a timestamp, not " + value.type().sql() + ".");
    }
    return kind.isTimestamp() ? value : environment.cast(value, DataTypes.TimestampType, call);
  }

  private Relation windows(Expression time, List<Value> arguments, Column window, SyntaxNode call) {
    long duration = micros(arguments.get(1), call);
    long slide = arguments.size() > 2 ? micros(arguments.get(2), call) : duration;
    long offset = arguments.size() > 3 ? micros(arguments.get(3), call) : 0;
    if (slide <= 0 || slide > duration || Math.abs(offset) >= slide) {
      throw Errors.at(
          call,
          "DATATYPE_MISMATCH.PARAMETER_CONSTRAINT_VIOLATION",
          "A window's slide must be positive, no longer than its duration, and longer than its"
              + " offset.");
    }
    DataType type = new ArrayType(new StructType().add("window", window.type(), false), false);
    List<DataType> argumentTypes = List.of(time.type());
    Kernel.Factory kernels =
        task ->
            Kernels.boxed(
                argumentTypes,
                type,
                values -> containing((Long) values.get(0), duration, slide, offset));
    Operation operation =
        new Operation(
            "window",
            duration + " " + slide + " " + offset,
            Operation.NullHandling.STRICT,
            Operation.Volatility.ALWAYS_SAME,
            kernels,
            call.position);
    return algebra.apply(
        input.rows(),
        new Step.Unnest(new Expression.Invoke(operation, List.of(time), type, true), false),
        List.of(window));
  }

  private static List<Object> containing(long time, long duration, long slide, long offset) {
    List<Object> windows = new ArrayList<>();
    for (long start = time - Math.floorMod(time - offset, slide);
        time - start < duration;
        start -= slide) {
      windows.add(List.of(List.of(start, start + duration)));
    }
    return windows;
  }

  private static long micros(Value argument, SyntaxNode call) {
    Object value =
        Expressions.isConstant(argument.expression())
            ? BindingContext.fold(argument.expression()).value()
            : null;
    if (value instanceof Long micros
        && (argument.type().kind().isIntegral()
            || argument.type().kind() == TypeKind.DAY_TIME_INTERVAL)) {
      return micros;
    }
    CalendarSpan span =
        value instanceof Bytes text ? IntervalText.parseSpan(text.toString()) : null;
    if (span == null || span.months() != 0) {
      throw Errors.at(
          call,
          "CANNOT_PARSE_INTERVAL",
          "A window needs a constant length without months, such as '10 minutes', not "
              + argument.text()
              + ".");
    }
    return span.days() * MICROS_PER_DAY + span.micros();
  }

  /** A row starts a session if all earlier rows of its group have ended before it. */
  private Relation sessions(Expression time, Expression gap, Column window, SyntaxNode call) {
    Expression length =
        gap.type() instanceof StringType
            ? Casts.explicit(
                gap, DataTypes.CalendarIntervalType, environment.settings(), call.position)
            : gap;
    Expression end = environment.call("+", call, time, length);
    Evaluation evaluation =
        new Evaluation(
            algebra, algebra.filter(input.rows(), environment.call(">", call, end, time)));
    Expression start = time;
    if (groupBy != null) {
      List<Expression> keys = otherKeys(groupBy);
      Expression earlierEnd =
          latest(
              end,
              keys,
              time,
              new WindowFrame(new WindowFrame.Unbounded(), new WindowFrame.Offset(-1)));
      Expression startIfFirst =
          Expression.Case.ifElse(
              environment.call("<=", call, time, earlierEnd), Literal.nullOf(time.type()), time);
      start = latest(startIfFirst, keys, time, WindowFrame.UP_TO_PEERS);
      end = latest(end, Lists.concat(keys, List.of(start)), time, WindowFrame.WHOLE_PARTITION);
    }
    Expression session =
        environment.call("named_struct", call, Literal.of("start"), start, Literal.of("end"), end);
    Expression prepared =
        evaluation.prepare(List.of(environment.cast(session, window.type(), call))).get(0);
    return algebra.extend(evaluation.relation(), Map.of(window, prepared));
  }

  private List<Expression> otherKeys(List<ExpressionNode> elements) {
    List<Expression> keys = new ArrayList<>();
    for (ExpressionNode element : elements) {
      long ordinal = Orderings.ordinal(element).orElse(0);
      ExpressionNode key =
          ordinal >= 1 && ordinal <= items.size() ? items.get((int) ordinal - 1) : element;
      List<FunctionCall> calls = new ArrayList<>();
      collect(key, calls);
      if (calls.isEmpty()) {
        keys.add(scope().bindPlain(key, "GROUP BY").expression());
      }
    }
    return keys;
  }

  private Expression latest(
      Expression value, List<Expression> keys, Expression order, WindowFrame frame) {
    WindowFunction max =
        CallBinder.of(scope(), FunctionCall.of("max", new BoundValue(value, "")))
            .overWindow()
            .value();
    return Deferred.window(
        new Step.Window(
            keys, List.of(SortKey.ascending(order)), List.of(new WindowCall(max, frame))));
  }
}
