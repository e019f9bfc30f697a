package io.enginesql.function.internal.misc;

import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.string.FormattingFunctions;
import io.enginesql.function.internal.support.Constants;
import io.enginesql.rdd.internal.fs.Confinement;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Values;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls of static Java methods by name. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class ReflectionFunctions implements FunctionFamily {
  private static final Map<TypeKind, Class<?>> BOXES =
      Map.of(
          TypeKind.BOOLEAN,
          Boolean.class,
          TypeKind.BYTE,
          Byte.class,
          TypeKind.SHORT,
          Short.class,
          TypeKind.INTEGER,
          Integer.class,
          TypeKind.LONG,
          Long.class,
          TypeKind.FLOAT,
          Float.class,
          TypeKind.DOUBLE,
          Double.class,
          TypeKind.STRING,
          String.class);

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "reflect",
                "Calls a public static method, given its class, its name and its arguments, and"
                    + " gives the result as a string.",
                "reflect('java.lang.Integer', 'toOctalString', 64)",
                "100")
            .alias("java_method")
            .takes(ANY, ANY)
            .repeated(ANY)
            .with(Trait.VOLATILE)
            .scalar(call -> resolve(call, true)),
        function(
                "try_reflect",
                "Like `reflect`, but null if the method throws.",
                "try_reflect('java.lang.Integer', 'parseInt', 'many')",
                "NULL")
            .takes(ANY, ANY)
            .repeated(ANY)
            .with(Trait.VOLATILE)
            .scalar(call -> resolve(call, false)));
  }

  private static Expression resolve(CallSite written, boolean fails) {
    Confinement.requireNone("Calling Java methods");
    String className = name(written, 0);
    String methodName = name(written, 1);
    for (int i = 2; i < written.count(); i++) {
      if (!BOXES.containsKey(written.type(i).kind())) {
        throw written.wrongType(i, "a boolean, an integer, a floating-point number or a string");
      }
    }
    CallSite call = written.with(written.arguments().subList(2, written.count()));
    List<DataType> types = call.types();
    find(className, methodName, types);
    return call.custom(
        StringType,
        task -> {
          Method method = find(className, methodName, types);
          return Kernels.rowsWithNulls(
              StringType,
              (in, row, out) -> {
                @Nullable Object[] values = new Object[in.length];
                for (int i = 0; i < in.length; i++) {
                  values[i] = FormattingFunctions.javaValue(types.get(i), in[i], row);
                }
                Values.append(out, invoke(method, values, fails));
              });
        });
  }

  private static String name(CallSite call, int index) {
    if (call.type(index).kind() != TypeKind.STRING) {
      throw call.mismatch(
          "NON_FOLDABLE_INPUT", "the class and the method must be named by constant strings.");
    }
    return Constants.require(call, index).toString();
  }

  private static Method find(String className, String methodName, List<DataType> types) {
    try {
      return Arrays.stream(
              Class.forName(className, false, Thread.currentThread().getContextClassLoader())
                  .getMethods())
          .filter(
              method ->
                  method.getName().equals(methodName)
                      && Modifier.isStatic(method.getModifiers())
                      && takes(method, types))
          // An overload for the very types comes before one for any object.
          .min(
              Comparator.comparingInt(
                  method ->
                      Collections.frequency(List.of(method.getParameterTypes()), Object.class)))
          .orElseThrow(
              () ->
                  new AnalysisException(
                      "DATATYPE_MISMATCH.UNEXPECTED_STATIC_METHOD",
                      className
                          + " has no public static method `"
                          + methodName
                          + "` for these arguments."));
    } catch (ClassNotFoundException e) {
      throw new AnalysisException(
          "DATATYPE_MISMATCH.UNEXPECTED_CLASS_TYPE", "There is no class " + className + ".", e);
    }
  }

  private static boolean takes(Method method, List<DataType> types) {
    List<Class<?>> boxed =
        MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterList();
    return boxed.size() == types.size()
        && IntStream.range(0, boxed.size())
            .allMatch(
                i ->
                    boxed.get(i) == Object.class || boxed.get(i) == BOXES.get(types.get(i).kind()));
  }

  private static @Nullable String invoke(Method method, @Nullable Object[] values, boolean fails) {
    try {
      return String.valueOf(method.invoke(null, values));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      if (!fails) {
        return null;
      }
      Throwable cause =
          e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
      throw new SqlException(
          "FAILED_EXECUTE_UDF", "`" + method.getName() + "` failed: " + cause, cause);
    }
  }
}
