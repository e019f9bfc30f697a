package io.enginesql.source.internal.hive.runtime;

import io.enginesql.core.AnalysisException;
import io.enginesql.function.internal.plugin.ForeignFunctions;
import io.enginesql.function.internal.plugin.PluginLoader;
import io.enginesql.function.internal.plugin.UserErrors;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.Call;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.FunctionClass;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.vector.Vector;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hive's UDFs, UDAFs and UDTFs, of the generic and the older kind. */
public final class HiveFunctions implements ForeignFunctions {
  private static final String HIVE = "org.apache.hadoop.hive.";

  @Override
  public Optional<FunctionDeclaration> declare(String name, String className, PluginLoader jars) {
    HiveCode code = HiveCode.beside(jars.paths());
    if (!needsHive(className, jars)) {
      return Optional.empty();
    }
    return HiveCode.run(
            code.runtime(),
            hive -> inspect(hive, className),
            cause ->
                new AnalysisException(
                    "CANNOT_LOAD_FUNCTION_CLASS",
                    "The class "
                        + className
                        + " of the function `"
                        + name
                        + "` cannot be started: "
                        + UserErrors.describe(cause),
                    cause))
        .map(found -> declaration(name, className, found, code));
  }

  private static Optional<FunctionClass> inspect(HiveRuntime hive, String className) {
    try {
      return hive.inspect(className);
    } catch (ClassNotFoundException missing) {
      return Optional.empty();
    }
  }

  /** Whether the class is Hive's or extends one of Hive's, which the jars may or may not have. */
  private static boolean needsHive(String className, PluginLoader jars) {
    try {
      return Stream.<Class<?>>iterate(
              Class.forName(className, false, jars), Objects::nonNull, Class::getSuperclass)
          .flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getInterfaces())))
          .anyMatch(type -> type.getName().startsWith(HIVE));
    } catch (ClassNotFoundException | LinkageError e) {
      return String.valueOf(e.getMessage()).replace('/', '.').startsWith(HIVE);
    }
  }

  private static FunctionDeclaration declaration(
      String name, String className, FunctionClass found, HiveCode code) {
    FunctionDeclaration.Builder builder =
        FunctionDeclaration.function(name, "", "", "").repeated(ArgumentType.ANY);
    if (!found.deterministic()) {
      builder.with(FunctionDeclaration.Trait.VOLATILE);
    }
    return switch (found.kind()) {
      case SCALAR -> builder.scalar(site -> Use.at(site, className, code).expression(site));
      case GENERATOR -> builder.generator(site -> Use.at(site, className, code).expression(site));
      case AGGREGATE, WINDOW ->
          builder.aggregate(site -> Use.at(site, className, code).aggregate(site));
    };
  }

  /** One call, as it travels with the plan. */
  private record Use(Call call, HiveCode code) implements Serializable {
    static Use at(CallSite site, String className, HiveCode code) {
      Map<Integer, @Nullable Object> constants = new HashMap<>();
      for (int i = 0; i < site.count(); i++) {
        if (site.isConstant(i)) {
          constants.put(i, site.constant(i));
        }
      }
      return new Use(
          new Call(site.name(), className, site.types(), constants, site.settings().zone()), code);
    }

    Expression expression(CallSite site) {
      return site.custom(resolve(site, hive -> hive.resultType(call)), task -> kernel());
    }

    AggregateCall aggregate(CallSite site) {
      return site.aggregate(
          resolve(site, hive -> hive.stateType(call)),
          resolve(site, hive -> hive.resultType(call)),
          true,
          task -> new Guarded(this, code.runtime()));
    }

    private DataType resolve(CallSite site, HiveCode.Work<DataType> work) {
      return HiveCode.run(
          code.runtime(),
          work,
          cause ->
              cause instanceof Error || cause instanceof ReflectiveOperationException
                  ? UserErrors.failed(call.name(), cause)
                  : site.mismatch("UNEXPECTED_INPUT_TYPE", UserErrors.describe(cause)));
    }

    private Kernel kernel() {
      HiveRuntime runtime = code.runtime();
      Kernel kernel = run(runtime, hive -> hive.kernel(call));
      return (arguments, rows) -> run(runtime, hive -> kernel.apply(arguments, rows));
    }

    <T> T run(HiveRuntime runtime, HiveCode.Work<T> work) {
      return HiveCode.run(runtime, work, cause -> UserErrors.failed(call.name(), cause));
    }
  }

  /** Runs an accumulator with Hive's loader. */
  private record Guarded(Use use, HiveRuntime runtime, Accumulator target) implements Accumulator {
    Guarded(Use use, HiveRuntime runtime) {
      this(use, runtime, use.run(runtime, hive -> hive.accumulator(use.call())));
    }

    private void run(Runnable action) {
      use.run(
          runtime,
          hive -> {
            action.run();
            return true;
          });
    }

    @Override
    public void ensureGroups(int groupCount) {
      target.ensureGroups(groupCount);
    }

    @Override
    public void add(int[] groups, Vector[] arguments, int rows) {
      run(() -> target.add(groups, arguments, rows));
    }

    @Override
    public void merge(int[] groups, Vector states, int rows) {
      run(() -> target.merge(groups, states, rows));
    }

    @Override
    public Vector states(int[] groups, int count) {
      return use.run(runtime, hive -> target.states(groups, count));
    }

    @Override
    public Vector results(int[] groups, int count) {
      return use.run(runtime, hive -> target.results(groups, count));
    }

    @Override
    public long retainedBytes() {
      return target.retainedBytes();
    }
  }
}
