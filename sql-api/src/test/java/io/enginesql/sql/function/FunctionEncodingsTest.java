package io.enginesql.sql.function;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Puts a column in the place of each literal of each scalar function's example. Whether that column
 * is flat, constant or a dictionary, each row must give what its literal, or a NULL, gives.
 */
class FunctionEncodingsTest {
  private static final Pattern LITERAL =
      Pattern.compile(
          "INTERVAL '?-?[\\d :.-]+'? [A-Z]+( TO [A-Z]+)?|\\b(DATE|TIMESTAMP\\w*|TIME|X) ?'[^']*'|'[^']*'|(?<![\\w.])-?\\d+(\\.\\d+)?(e-?\\d+)?[A-Z]*|\\b(true|false)\\b|\\b(pi|e)\\(\\)");

  /** The functions whose arguments are all constants. */
  private static final Set<String> ONLY_CONSTANTS =
      Set.of("current_time", "schema_of_csv", "schema_of_json");

  private static final SqlSettings SETTINGS =
      SqlSettings.DEFAULTS.with("spark.sql.session.timeZone", "UTC");

  private final Algebra algebra = new Algebra();
  private final EngineParser parser = new EngineParser(SETTINGS);
  private final Binder binder = new Binder(algebra, (name, options) -> Optional.empty(), SETTINGS);
  private final EvaluationContext context = EvaluationContext.now();

  @TestFactory
  Stream<DynamicTest> columnsAgreeWithLiterals() {
    return Examples.all()
        .filter(
            function ->
                function.kind() == FunctionDeclaration.Kind.SCALAR && !Examples.isQuery(function))
        .filter(
            function ->
                !function.is(FunctionDeclaration.Trait.VOLATILE)
                    && !function.signature().arity().equals("0"))
        .map(function -> DynamicTest.dynamicTest(function.name(), () -> check(function)));
  }

  private void check(FunctionDeclaration function) throws IOException, ClassNotFoundException {
    String example = function.example();
    int replaced = 0;
    for (Matcher literal = LITERAL.matcher(example); literal.find(); ) {
      String sql =
          example.substring(0, literal.start()) + "`input`" + example.substring(literal.end());
      Expression.Literal value = binder.constant(parser.expression(literal.group()));
      Expression call = bind(sql, value.type());
      if (call != null) {
        String withNull = sql.replace("`input`", "CAST(NULL AS " + value.type().sql() + ")");
        checkEncodings(
            sql,
            serializedCopy(call),
            value,
            outcome(() -> fold(example)),
            outcome(() -> fold(withNull)));
        replaced++;
      }
    }
    assertThat(replaced > 0)
        .as("some argument can be a column")
        .isEqualTo(!ONLY_CONSTANTS.contains(function.name()));
  }

  private void checkEncodings(
      String sql, Expression call, Expression.Literal value, Object usual, Object withNull) {
    FlatVector both = Values.toVector(value.type(), Arrays.asList(null, value.value()));
    // Long enough to span the words of a null bitmap, and to make a dictionary worth its while.
    int[] picks =
        IntStream.range(0, 150)
            .map(row -> row % 3 == 1 && !(withNull instanceof Failure) ? 0 : 1)
            .toArray();
    List<Object> mixed =
        Arrays.stream(picks).mapToObj(pick -> pick == 0 ? withNull : usual).toList();
    Kernel kernel = context.compile(call);
    assertThat(run(call, kernel, both.gather(picks, picks.length)))
        .as("flat: %s", sql)
        .isEqualTo(mixed);
    assertThat(run(call, kernel, both.select(picks, picks.length)))
        .as("dictionary: %s", sql)
        .isEqualTo(mixed);
    assertThat(run(call, kernel, ConstantVector.of(value.type(), value.value(), 2)))
        .as("constant: %s", sql)
        .containsExactly(usual, usual);
    assertThat(outcome(() -> run(call, kernel, ConstantVector.of(value.type(), null, 1)).get(0)))
        .as("null: %s", sql)
        .isEqualTo(withNull);
    assertThat(call.nullable() || !mixed.contains(Optional.empty()))
        .as("nullable: %s", sql)
        .isTrue();
  }

  private static List<Object> run(Expression call, Kernel kernel, Vector input) {
    FlatVector results = kernel.apply(new Vector[] {input}, input.size()).flatten();
    return IntStream.range(0, input.size())
        .<Object>mapToObj(row -> Optional.ofNullable(Values.get(call.type(), results, row)))
        .toList();
  }

  private Object fold(String sql) {
    return Optional.ofNullable(binder.constant(parser.expression(sql)).value());
  }

  /** The call over one column, or null if a column cannot stand there. */
  private @Nullable Expression bind(String sql, DataType type) {
    BoundQuery input =
        binder.scan(
            MemoryTable.of("t", new StructType().add("input", type), List.of()), List.of("t"));
    try {
      return Expressions.renumber(binder.bind(parser.expression(sql), input), id -> 0);
    } catch (AnalysisException needsConstant) {
      return null;
    }
  }

  private record Failure(String condition) {}

  private static Object outcome(Supplier<Object> evaluation) {
    try {
      return evaluation.get();
    } catch (SqlException e) {
      return new Failure(e.getCondition());
    }
  }

  private static Expression serializedCopy(Expression call)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(call);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (Expression) in.readObject();
    }
  }
}
