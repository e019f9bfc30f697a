package io.enginesql.function.internal.plugin;

import io.enginesql.core.AnalysisException;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Aggregation;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Operation;
import io.enginesql.vector.Vector;
import java.util.List;

/**
 * Wraps the kernels and accumulators of a plugin's function in {@link PluginCode}. That costs one
 * call for each batch.
 */
record PluginFunction(FunctionDeclaration function, PluginLoader loader) {
  FunctionDeclaration declaration() {
    if (function.kind() == FunctionDeclaration.Kind.WINDOW) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.FUNCTION",
          "`"
              + function.name()
              + "` is a window function. A plugin can declare it as an aggregate.");
    }
    return new FunctionDeclaration(
        function.name(),
        function.aliases(),
        function.help(),
        function.example(),
        function.exampleResult(),
        function.signature(),
        function.traits(),
        function.columnName(),
        function.kind(),
        this::resolve);
  }

  private Object resolve(CallSite call) {
    Object resolved = code(function.resolver()).get(resolver -> resolver.resolve(call));
    return resolved instanceof AggregateCall aggregate
        ? guard(aggregate)
        : guard((Expression) resolved, call.arguments());
  }

  private Expression guard(Expression expression, List<Expression> given) {
    return Expressions.replace(
        expression,
        part -> {
          if (given.contains(part)) {
            return part;
          }
          if (!(part instanceof Expression.Invoke invoke)
              || !invoke.operation().name().equals(function.name())) {
            return null;
          }
          Operation own = invoke.operation();
          PluginCode<Kernel.Factory> kernels = code(own.kernels());
          Kernel.Factory guarded =
              task -> {
                PluginCode<Kernel> kernel = kernels.make(factory -> factory.create(task));
                return (arguments, rows) -> kernel.get(target -> target.apply(arguments, rows));
              };
          return new Expression.Invoke(
              new Operation(
                  own.name(),
                  own.variant(),
                  own.nullHandling(),
                  own.volatility(),
                  guarded,
                  own.position()),
              invoke.children().stream().map(argument -> guard(argument, given)).toList(),
              invoke.type(),
              invoke.nullable());
        });
  }

  private AggregateCall guard(AggregateCall call) {
    Aggregation own = call.function();
    PluginCode<Accumulator.Factory> accumulators = code(own.accumulators());
    Accumulator.Factory guarded =
        task -> new GuardedAccumulator(accumulators.make(factory -> factory.create(task)));
    return new AggregateCall(
        new Aggregation(
            own.name(), own.variant(), own.stateType(), own.resultType(), own.nullable(), guarded),
        call.arguments().stream().map(argument -> guard(argument, List.of())).toList(),
        call.distinct(),
        call.filter());
  }

  private <T> PluginCode<T> code(T code) {
    return new PluginCode<>(function.name(), loader, code);
  }

  private record GuardedAccumulator(PluginCode<Accumulator> code) implements Accumulator {
    @Override
    public void ensureGroups(int groupCount) {
      code.run(target -> target.ensureGroups(groupCount));
    }

    @Override
    public void add(int[] groups, Vector[] arguments, int rows) {
      code.run(target -> target.add(groups, arguments, rows));
    }

    @Override
    public void merge(int[] groups, Vector states, int rows) {
      code.run(target -> target.merge(groups, states, rows));
    }

    @Override
    public Vector states(int[] groups, int count) {
      return code.get(target -> target.states(groups, count));
    }

    @Override
    public Vector results(int[] groups, int count) {
      return code.get(target -> target.results(groups, count));
    }

    @Override
    public long retainedBytes() {
      return code.get(Accumulator::retainedBytes);
    }
  }
}
