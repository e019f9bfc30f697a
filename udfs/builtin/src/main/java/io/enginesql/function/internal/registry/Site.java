package io.enginesql.function.internal.registry;

import io.enginesql.core.error.Position;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.udf.internal.Lambda;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Operation;
import io.enginesql.udf.spi.Signature;
import io.enginesql.udf.spi.WithinGroupKey;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The call site that resolvers are given. */
final class Site implements CallSite {
  private static final AtomicLong VOLATILE_CALLS = new AtomicLong();

  private static final int MOST_INDEX_DIGITS = 9;

  private final FunctionDeclaration function;
  private final BoundCall call;
  private final Notes notes;
  private final List<Expression> arguments;

  /** What the sites of one call have in common. */
  private static final class Notes {
    final List<Argument> written;

    /** Everything that the resolver was told, and so everything that its kernels can depend on. */
    final List<Object> facts = new ArrayList<>();

    String template;
    boolean settingsRead;

    Notes(List<Argument> written, String template) {
      this.written = written;
      this.template = template;
    }
  }

  private Site(
      FunctionDeclaration function, BoundCall call, Notes notes, List<Expression> arguments) {
    this.function = function;
    this.call = call;
    this.notes = notes;
    this.arguments = List.copyOf(arguments);
  }

  /** A site whose arguments have the number and the types that the signature asks for. */
  static Site checked(FunctionDeclaration function, BoundCall call, List<Argument> written) {
    List<Expression> values = new ArrayList<>(written.size());
    for (Argument argument : written) {
      values.add(argument.value());
    }
    Site site = new Site(function, call, new Notes(written, function.columnName()), values);
    Signature signature = function.signature();
    if (!signature.allows(values.size())) {
      throw site.wrongCount(signature.arity());
    }
    for (int i = 0; i < values.size(); i++) {
      ArgumentType expected = signature.typeAt(i);
      boolean isLambda = written.get(i).lambda() != null;
      boolean wantsLambda = expected.choices().contains(ArgumentType.LAMBDA.choices().get(0));
      if (isLambda && !wantsLambda) {
        throw site.error(
            "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION",
            "argument " + (i + 1) + " cannot be a lambda.");
      }
      if (!wantsLambda) {
        values.set(i, site.coerce(i, expected));
      }
      site.notes.facts.add(values.get(i).type());
    }
    return site.with(values);
  }

  @Override
  public String name() {
    return call.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public SqlSettings settings() {
    if (!notes.settingsRead) {
      notes.settingsRead = true;
      notes.facts.add(call.settings());
    }
    return call.settings();
  }

  @Override
  public boolean ansi() {
    return noted(call.settings().ansi());
  }

  @Override
  public boolean sameName(String left, String right) {
    return noted(call.settings().sameName(left, right));
  }

  @Override
  public @Nullable Position position() {
    return call.position();
  }

  @Override
  public List<Expression> arguments() {
    return arguments;
  }

  @Override
  public String text(int index) {
    Argument argument = notes.written.get(index);
    return argument.lambda() == null ? argument.text() : argument.lambda().text();
  }

  @Override
  public Optional<String> fieldName(int index) {
    String name = notes.written.get(index).fieldName();
    notes.facts.add(name == null ? "" : name);
    return Optional.ofNullable(name);
  }

  @Override
  public boolean distinct() {
    return noted(call.distinct());
  }

  @Override
  public boolean ignoreNulls() {
    return noted(call.ignoreNulls());
  }

  @Override
  public List<WithinGroupKey> order() {
    for (WithinGroupKey key : call.order()) {
      notes.facts.add(List.of(key.value().type(), key.ascending(), key.nullsFirst()));
    }
    return call.order();
  }

  @Override
  public @Nullable Object constant(int index) {
    if (!isConstant(index)) {
      throw mismatch("NON_FOLDABLE_INPUT", "argument " + (index + 1) + " must be a constant.");
    }
    Expression.Literal value =
        argument(index) instanceof Expression.Literal literal
            ? literal
            : EvaluationContext.now().fold(argument(index));
    notes.facts.add(List.of(index, value));
    return value.value();
  }

  @Override
  public int lambdaParameterCount(int index) {
    Lambda lambda = notes.written.get(index).lambda();
    return lambda == null ? 1 : noted(lambda.parameterCount());
  }

  @Override
  public BoundLambda lambda(int index, List<StructField> parameters) {
    Argument argument = notes.written.get(index);
    Lambda lambda = argument.lambda();
    if (lambda != null && lambda.parameterCount() != parameters.size()) {
      throw error(
          "INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH",
          "the lambda must have %d parameter(s), but has %d."
              .formatted(parameters.size(), lambda.parameterCount()));
    }
    // A plain value stands for a lambda that ignores its parameters.
    Expression value = argument.value();
    BoundLambda closure =
        lambda != null
            ? lambda.bind(parameters)
            : new BoundLambda(
                new Expression.Column(parameters.size(), value.type(), value.nullable()),
                List.of(value));
    notes.facts.add(closure.body());
    return closure;
  }

  @Override
  public Expression coerce(int index, ArgumentType expected) {
    Optional<DataType> target = implicitType(type(index), expected);
    if (target.isEmpty()) {
      throw wrongType(index, expected.toString());
    }
    return cast(argument(index), target.get());
  }

  @Override
  public Optional<DataType> implicitType(DataType actual, ArgumentType expected) {
    return Coercion.of(call.settings()).implicitType(actual, expected);
  }

  @Override
  public Optional<DataType> commonType(List<DataType> types) {
    return Coercion.of(call.settings()).commonType(types);
  }

  @Override
  public Expression cast(Expression value, DataType type) {
    return Casts.implicit(value, type, call.settings(), call.position());
  }

  @Override
  public Expression call(String other, Expression... values) {
    return FunctionRegistry.call(other, call.settings(), call.position(), values);
  }

  @Override
  public Site with(List<Expression> replacements) {
    return new Site(function, call, notes, replacements);
  }

  @Override
  public void showAs(String template) {
    notes.template = template;
  }

  @Override
  public Expression invoke(
      DataType type, boolean nullable, Operation.NullHandling nulls, Kernel.Factory kernels) {
    Operation operation =
        new Operation(function.name(), variant(), nulls, volatility(), kernels, call.position());
    return new Expression.Invoke(operation, arguments, type, nullable);
  }

  @Override
  public AggregateCall aggregate(
      DataType stateType, DataType resultType, boolean nullable, Accumulator.Factory accumulators) {
    Aggregation aggregation =
        new Aggregation(function.name(), variant(), stateType, resultType, nullable, accumulators);
    return new AggregateCall(aggregation, arguments, call.distinct(), Expression.TRUE);
  }

  private Operation.Volatility volatility() {
    if (function.is(Trait.VOLATILE)) {
      return Operation.Volatility.VOLATILE;
    }
    return function.is(Trait.SAME_IN_QUERY)
        ? Operation.Volatility.SAME_IN_QUERY
        : Operation.Volatility.ALWAYS_SAME;
  }

  private Serializable variant() {
    ArrayList<Object> variant = new ArrayList<>(notes.facts);
    // Tells this function from a user's function of the same name.
    variant.add(System.identityHashCode(function));
    variant.addAll(types());
    for (int i = 0; i < notes.written.size(); i++) {
      // A resolver can see a literal without asking, and build it into the kernel.
      Expression written = notes.written.get(i).value();
      if (written instanceof Expression.Literal && !arguments.contains(written)) {
        variant.add(List.of(i, written));
      }
    }
    if (function.is(Trait.VOLATILE)) {
      variant.add(VOLATILE_CALLS.incrementAndGet());
    }
    // Tells this operation from the next that the same call makes.
    notes.facts.add(function.name());
    return variant;
  }

  private <T> T noted(T fact) {
    notes.facts.add(fact);
    return fact;
  }

  /** Fills in the template that {@link FunctionDeclaration.Builder#shownAs} describes. */
  String columnName() {
    String template = notes.template;
    StringBuilder name = new StringBuilder();
    int done = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
      int close = template.indexOf('}', open);
      String filling = close < 0 ? null : fill(template.substring(open + 1, close));
      if (filling != null) {
        name.append(template, done, open).append(filling);
        done = close + 1;
      }
    }
    return name.append(template, done, template.length()).toString();
  }

  private @Nullable String fill(String field) {
    if (field.equals("name")) {
      return name();
    }
    if (field.equals("NAME")) {
      return call.name().toUpperCase(Locale.ROOT);
    }
    if (field.equals("*")) {
      return call.distinct() ? "DISTINCT " + textsFrom(0) : textsFrom(0);
    }
    String digits = field.endsWith("*") ? field.substring(0, field.length() - 1) : field;
    if (digits.isEmpty()
        || digits.length() > MOST_INDEX_DIGITS
        || !digits.chars().allMatch(Character::isDigit)) {
      return null;
    }
    int index = Integer.parseInt(digits);
    if (field.endsWith("*")) {
      return textsFrom(index);
    }
    return index < notes.written.size() ? text(index) : null;
  }

  private String textsFrom(int first) {
    StringJoiner texts = new StringJoiner(", ");
    for (int i = first; i < notes.written.size(); i++) {
      texts.add(text(i));
    }
    return texts.toString();
  }
}
