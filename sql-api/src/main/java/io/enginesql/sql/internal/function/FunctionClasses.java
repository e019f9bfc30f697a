package io.enginesql.sql.internal.function;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.plugin.ForeignFunctions;
import io.enginesql.function.internal.plugin.PluginLoader;
import io.enginesql.function.internal.plugin.UserErrors;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.internal.encoder.Codecs;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.RowAggregate;
import io.enginesql.udf.spi.RowGenerator;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Makes a function of the class that CREATE FUNCTION names. */
record FunctionClasses(String name, String className, PluginLoader loader) {
  FunctionDeclaration load() {
    try {
      return loadOwn();
    } catch (AnalysisException notOurs) {
      for (ForeignFunctions engine :
          ServiceLoader.load(ForeignFunctions.class, ForeignFunctions.class.getClassLoader())) {
        Optional<FunctionDeclaration> foreign = engine.declare(name, className, loader);
        if (foreign.isPresent()) {
          return foreign.get();
        }
      }
      throw notOurs;
    }
  }

  private FunctionDeclaration loadOwn() {
    try {
      return loader.guard(declare(Class.forName(className, false, loader)));
    } catch (EngineException e) {
      throw e;
    } catch (ClassNotFoundException e) {
      throw new AnalysisException(
          "CANNOT_LOAD_FUNCTION_CLASS",
          "The class " + className + " of the function `" + name + "` is not in " + loader + ".",
          e);
    } catch (NoSuchMethodException | IllegalAccessException e) {
      throw new AnalysisException(
          "CANNOT_LOAD_FUNCTION_CLASS",
          problem("must be public, and have a public constructor without parameters."),
          e);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      throw new AnalysisException(
          "CANNOT_LOAD_FUNCTION_CLASS", problem("cannot be started: " + UserErrors.describe(e)), e);
    }
  }

  /** No code of the class runs before it is known to be a function. */
  private FunctionDeclaration declare(Class<?> type) throws ReflectiveOperationException {
    if (FunctionFamily.class.isAssignableFrom(type)) {
      return pick(((FunctionFamily) type.getConstructor().newInstance()).declarations());
    } else if (RowAggregate.class.isAssignableFrom(type)) {
      return JavaFunctions.aggregate(name, (RowAggregate<?>) type.getConstructor().newInstance());
    } else if (RowGenerator.class.isAssignableFrom(type)) {
      return JavaFunctions.generator(name, (RowGenerator) type.getConstructor().newInstance());
    } else if (JavaFunctions.udfInterface(type).isPresent()) {
      return scalar(type, type.getConstructor().newInstance());
    }
    throw new AnalysisException(
        "NO_HANDLER_FOR_UDAF",
        problem(
            "implements none of UDF0 to UDF22, RowAggregate, RowGenerator and FunctionFamily."));
  }

  private FunctionDeclaration pick(List<FunctionDeclaration> family) {
    return family.stream()
        .filter(function -> family.size() == 1 || function.names().contains(name))
        .findFirst()
        .orElseThrow(
            () ->
                new AnalysisException(
                    "CANNOT_LOAD_FUNCTION_CLASS",
                    problem(
                        "declares only "
                            + Lists.map(family, FunctionDeclaration::name)
                            + ". Use one of these names.")));
  }

  /** The types come from the signature of {@code call}. */
  private FunctionDeclaration scalar(Class<?> type, Object udf) {
    Method call =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getName().equals("call")
                        && !method.isBridge()
                        && method.getParameterCount() == JavaFunctions.arity(udf))
            .findFirst()
            .orElseThrow();
    DataType result =
        sqlType(call.getGenericReturnType())
            .orElseThrow(
                () ->
                    new AnalysisException(
                        "CANNOT_LOAD_FUNCTION_CLASS",
                        problem(
                            "returns "
                                + call.getGenericReturnType().getTypeName()
                                + ", which stands for no SQL type. A FunctionFamily can declare any"
                                + " type.")));
    List<ArgumentType> parameters =
        Lists.map(
            List.of(call.getGenericParameterTypes()),
            parameter ->
                parameter == BigDecimal.class
                    ? ArgumentType.DECIMAL
                    : sqlType(parameter).map(ArgumentType::of).orElse(ArgumentType.ANY));
    return JavaFunctions.scalar(name, udf, parameters, result, true, true);
  }

  private static Optional<DataType> sqlType(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return sqlType(arguments[0]).map(DataTypes::createArrayType);
      } else if (generic.getRawType() == Map.class) {
        return sqlType(arguments[0])
            .flatMap(
                key -> sqlType(arguments[1]).map(value -> DataTypes.createMapType(key, value)));
      }
    }
    // A function gets the objects of a Row, where a decimal is always a BigDecimal.
    return type == BigInteger.class ? Optional.empty() : Codecs.sqlType(type);
  }

  private String problem(String detail) {
    return "The class " + className + " of the function `" + name + "` " + detail;
  }
}
