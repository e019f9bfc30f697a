package io.enginesql.sql.internal.function;

import io.enginesql.core.internal.JavaInput;
import io.enginesql.function.internal.plugin.UserErrors;
import io.enginesql.rdd.internal.serial.Snapshot;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.UDF0;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.udf.spi.RowAggregate;
import io.enginesql.udf.spi.RowGenerator;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Declares functions that work on Java objects. Each task gets its own copy of the user's object.
 */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class JavaFunctions {
  private static final String UDF_PREFIX = UDF0.class.getPackageName() + ".UDF";

  private JavaFunctions() {}

  /** A function of one of the interfaces {@code UDF0} to {@code UDF22}. It sees nulls too. */
  public static FunctionDeclaration scalar(
      String name, Object udf, DataType returnType, boolean deterministic, boolean nullable) {
    return scalar(
        name,
        udf,
        Collections.nCopies(arity(udf), ArgumentType.ANY),
        returnType,
        deterministic,
        nullable);
  }

  static FunctionDeclaration scalar(
      String name,
      Object udf,
      List<ArgumentType> parameters,
      DataType returnType,
      boolean deterministic,
      boolean nullable) {
    DataType type = Types.withoutLengthLimits(returnType);
    FunctionDeclaration.Builder builder =
        declare(name, udf).takes(parameters.toArray(new ArgumentType[0]));
    return (deterministic ? builder : builder.with(FunctionDeclaration.Trait.VOLATILE))
        .scalar(
            call -> {
              JavaArguments arguments = JavaArguments.of(call);
              Kernel.Factory kernels =
                  task -> {
                    MethodHandle method = method(copy(udf));
                    return kernel(
                        name,
                        arguments,
                        type,
                        nullable,
                        values -> (Object) method.invokeExact(values));
                  };
              return nullable ? call.custom(type, kernels) : call.neverNull(type, kernels);
            });
  }

  public static FunctionDeclaration aggregate(String name, RowAggregate<?> aggregate) {
    return declare(name, aggregate, aggregate.parameterTypes())
        .aggregate(
            call -> {
              JavaArguments arguments = JavaArguments.of(call);
              return call.aggregate(
                  DataTypes.BinaryType,
                  aggregate.resultType(),
                  true,
                  task -> new RowAccumulator<>(name, copy(aggregate), arguments));
            });
  }

  public static FunctionDeclaration generator(String name, RowGenerator generator) {
    DataType type = new ArrayType(generator.columns(), false);
    return declare(name, generator, generator.parameterTypes())
        .generator(
            call -> {
              JavaArguments arguments = JavaArguments.of(call);
              return call.custom(
                  type,
                  task -> {
                    RowGenerator own = copy(generator);
                    return kernel(
                        name, arguments, type, true, values -> own.rows(Arrays.asList(values)));
                  });
            });
  }

  /** The number of arguments of a {@code UDF0} to {@code UDF22}. */
  public static int arity(Object udf) {
    return udfInterface(udf.getClass()).orElseThrow().getTypeParameters().length - 1;
  }

  /** The one of {@code UDF0} to {@code UDF22} that the class implements. */
  static Optional<Class<?>> udfInterface(Class<?> type) {
    if (type.isInterface() && type.getName().startsWith(UDF_PREFIX)) {
      return Optional.of(type);
    }
    return Stream.<Class<?>>concat(
            Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
        .flatMap(parent -> udfInterface(parent).stream())
        .findFirst();
  }

  @FunctionalInterface
  private interface Body {
    @Nullable Object apply(@Nullable Object[] arguments) throws Throwable;
  }

  private static Kernel kernel(
      String name, JavaArguments arguments, DataType type, boolean nullable, Body body) {
    String place = "the result of the function `" + name + "`";
    return Kernels.rowsWithNulls(
        type,
        (vectors, row, result) -> {
          Object value;
          try {
            value = body.apply(arguments.at(vectors, row));
          } catch (Throwable e) {
            throw UserErrors.failed(name, e);
          }
          JavaInput.append(type, nullable, value, result, place);
        });
  }

  private static MethodHandle method(Object udf) {
    int arity = arity(udf);
    try {
      return MethodHandles.publicLookup()
          .findVirtual(
              udfInterface(udf.getClass()).orElseThrow(),
              "call",
              MethodType.genericMethodType(arity))
          .bindTo(udf)
          .asSpreader(Object[].class, arity);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A UDF interface has no method `call`", e);
    }
  }

  private static FunctionDeclaration.Builder declare(
      String name, Object code, List<DataType> parameters) {
    FunctionDeclaration.Builder builder = declare(name, code);
    return parameters.isEmpty()
        ? builder.repeated(ArgumentType.ANY)
        : builder.takes(parameters.stream().map(ArgumentType::of).toArray(ArgumentType[]::new));
  }

  private static FunctionDeclaration.Builder declare(String name, Object code) {
    // An object that tasks cannot copy is refused now, not in the middle of a query.
    copy(code);
    return FunctionDeclaration.function(name.toLowerCase(Locale.ROOT), "", "", "")
        .shownAs(name.contains("{") ? "{name}({*})" : name + "({*})");
  }

  private static <T> T copy(T code) {
    return Snapshot.of(code, "Task").copy();
  }
}
