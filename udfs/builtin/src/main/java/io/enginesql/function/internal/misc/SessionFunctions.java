package io.enginesql.function.internal.misc;

import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.LongType;
import static io.enginesql.types.DataTypes.NullType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.function.internal.math.RandomFunctions;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.LongVector;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.apache.commons.math3.random.MersenneTwister;

/** What a query can learn about where it runs, and how it can stop itself. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class SessionFunctions implements FunctionFamily {
  /** The functions that the binder replaces by a field of the column {@code _metadata}. */
  public static final Map<String, String> FILE_FIELDS =
      Map.of(
          "input_file_name",
          "file_path",
          "input_file_block_start",
          "file_block_start",
          "input_file_block_length",
          "file_block_length");

  private static final String CATALOG = "spark_catalog";
  private static final int ROW_BITS = 33;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "typeof",
                "The type of the argument, which is not evaluated.",
                "typeof(1.50)",
                "decimal(3,2)")
            .takes(ANY)
            .scalar(call -> Literal.of(call.type(0).catalogString())),
        function(
                "current_user",
                "The name of the user that the engine runs as.",
                "current_user() IS NULL",
                "false")
            .alias("user", "session_user")
            .scalar(call -> Literal.of(System.getProperty("user.name", ""))),
        function(
                "current_catalog", "The name of the current catalog.", "current_catalog()", CATALOG)
            .scalar(call -> Literal.of(CATALOG)),
        function(
                "current_schema",
                "The name of the current database.",
                "current_schema()",
                "default")
            .alias("current_database")
            .shownAs("current_schema()")
            .scalar(call -> Literal.of(database(call))),
        function(
                "current_path",
                "The places in which a name without a qualifier is looked up.",
                "current_path()",
                "system.builtin,system.session,spark_catalog.default")
            .scalar(
                call ->
                    Literal.of(
                        "system.builtin,system.session,"
                            + CATALOG
                            + "."
                            + Types.quoteIfNeeded(database(call)))),
        function(
                "version",
                "The version of Spark whose dialect this is, then the engine's name.",
                "version()",
                "4.3.0 engine-sql")
            .scalar(call -> Literal.of("4.3.0 engine-sql")),
        function(
                "input_file_name",
                "The file that the row was read from. Empty without FROM.",
                "length(input_file_name())",
                "0")
            .scalar(call -> Literal.of("")),
        function(
                "input_file_block_start",
                "Where the row's part of its file starts, in bytes. Without FROM it is -1.",
                "input_file_block_start()",
                "-1")
            .scalar(call -> Literal.of(-1L)),
        function(
                "input_file_block_length",
                "How long the row's part of its file is, in bytes. Without FROM it is -1.",
                "input_file_block_length()",
                "-1")
            .scalar(call -> Literal.of(-1L)),
        function(
                "spark_partition_id",
                "The number of the partition that the row is in.",
                "spark_partition_id()",
                "0")
            .with(Trait.VOLATILE)
            .shownAs("SPARK_PARTITION_ID()")
            .returns(
                IntegerType,
                task ->
                    (arguments, rows) ->
                        ConstantVector.of(IntegerType, (long) task.partition(), rows)),
        function(
                "monotonically_increasing_id",
                "A number that is unique and grows from row to row, with gaps between partitions.",
                "monotonically_increasing_id()",
                "0")
            .with(Trait.VOLATILE)
            .returns(LongType, SessionFunctions::increasingIds),
        function("uuid", "A random UUID, which a seed makes repeatable.", "length(uuid())", "36")
            .optional(ANY)
            .with(Trait.VOLATILE)
            .shownAs("uuid()")
            .scalar(SessionFunctions::uuid),
        function(
                "raise_error",
                "Fails the query with a message.",
                "if(1 > 2, raise_error('impossible'), 'fine')",
                "fine")
            .takes(STRING)
            .scalar(call -> raise(call, call.argument(0))),
        function(
                "assert_true",
                "Null if the condition is true. Otherwise it fails the query, with a message if one"
                    + " is given.",
                "assert_true(2 > 1)",
                "NULL")
            .takes(BOOLEAN)
            .optional(STRING)
            .scalar(SessionFunctions::assertion));
  }

  private static String database(CallSite call) {
    return call.settings().get(Settings.CURRENT_DATABASE);
  }

  private static Kernel increasingIds(KernelContext task) {
    AtomicLong next = new AtomicLong((long) task.partition() << ROW_BITS);
    return (arguments, rows) -> {
      long first = next.getAndAdd(rows);
      return new LongVector(LongStream.range(first, first + rows).toArray(), null, rows);
    };
  }

  private static Expression uuid(CallSite call) {
    long seed = RandomFunctions.seed(call, 0);
    return call.with()
        .neverNull(
            StringType,
            task -> {
              MersenneTwister random = new MersenneTwister(seed + task.partition());
              return Kernels.rows(
                  StringType,
                  (in, row, out) -> {
                    long withVersion = (random.nextLong() & ~0xF000L) | 0x4000L;
                    long withVariant = (random.nextLong() & ~(3L << 62)) | Long.MIN_VALUE;
                    out.appendString(new UUID(withVersion, withVariant).toString());
                  });
            });
  }

  private static Expression raise(CallSite call, Expression message) {
    return RowCalls.withNulls(
        call.with(message),
        NullType,
        true,
        (in, row, out) -> {
          throw new SqlException(
              "USER_RAISED_EXCEPTION", in[0].isNull(row) ? "null" : in[0].getString(row));
        });
  }

  private static Expression assertion(CallSite call) {
    if (call.count() == 1) {
      call.showAs("assert_true({0}, '{0}' is not true!)");
    }
    Expression message =
        call.count() == 1 ? Literal.of("'" + call.text(0) + "' is not true!") : call.argument(1);
    return Expression.Case.ifElse(call.argument(0), Literal.nullOf(NullType), raise(call, message));
  }
}
