package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.Row;
import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FunctionsTest extends SharedSession {
  private static final Map<Class<?>, Object> SAMPLES =
      Map.of(
          Column.class,
          functions.lit(null),
          String.class,
          "name",
          Object.class,
          1,
          int.class,
          1,
          long.class,
          1L,
          double.class,
          0.1,
          boolean.class,
          true,
          Map.class,
          Map.of(),
          byte[].class,
          new byte[1],
          DataType.class,
          StructType.fromDDL("a INT"));

  /**
   * The samples are of the wrong type for many functions, which only shows that those were found.
   */
  @Test
  void eachMethodCallsAFunctionThatTakesSoManyArguments() throws ReflectiveOperationException {
    Dataset<Row> staff = staff();
    Map<String, String> conditions = new TreeMap<>();
    for (Method method : functions.class.getMethods()) {
      if (method.getReturnType() == Column.class
          && SAMPLES.keySet().containsAll(List.of(method.getParameterTypes()))) {
        Column call =
            (Column)
                method.invoke(
                    null, Stream.of(method.getParameterTypes()).map(SAMPLES::get).toArray());
        try {
          staff.select(call);
          conditions.put(method.toString(), "none");
        } catch (SqlException e) {
          conditions.put(method.toString(), e.getCondition());
        }
      }
    }
    assertThat(conditions).hasSizeGreaterThan(600);
    assertThat(conditions.entrySet())
        .filteredOn(
            entry ->
                entry
                    .getValue()
                    .matches("UNRESOLVED_ROUTINE|WRONG_NUM_ARGS.*|UNSUPPORTED_FEATURE.*"))
        .isEmpty();
  }

  @Test
  void argumentsAreArrangedAsSqlTakesThem() {
    Column text = functions.lit("xabx");
    assertThat(
            text(
                session
                    .range(1)
                    .select(
                        functions.trim(text, "x"),
                        functions.rtrim(text, "x"),
                        functions.log(functions.lit(1)),
                        functions.pow(2, "id"),
                        functions.transform(
                            functions.lit(new int[] {1}),
                            outer ->
                                functions.transform(
                                    functions.lit(new int[] {5}), inner -> inner.plus(outer))))))
        .isEqualTo("[[ab,xab,0.0,1.0,[[6]]]]");
  }
}
