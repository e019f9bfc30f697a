import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;

/** Answers each line of SQL with a line of rows. It runs from source, on Spark's class path. */
public final class SparkAnswers {
  private static final Pattern VIEW = Pattern.compile("CREATE OR REPLACE TEMP VIEW (\\w+) AS (.*)");
  private static final String CODEGEN_MODE = "spark.sql.codegen.factoryMode";

  private SparkAnswers() {}

  public static void main(String[] arguments) throws IOException {
    PrintStream output = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    SparkSession spark = start();
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String sql = input.readLine(); sql != null; sql = input.readLine()) {
      output.println(answer(spark, sql));
    }
    spark.stop();
  }

  /** A session that spends as little as it can on a query over a few rows. */
  private static SparkSession start() {
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.shuffle.compress", false)
            .config("spark.broadcast.compress", false)
            .config("spark.buffer.pageSize", "256k")
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.sql.artifact.isolation.enabled", false)
            .config("spark.sql.autoBroadcastJoinThreshold", -1)
            .config("spark.sql.constraintPropagation.enabled", false)
            .config("spark.sql.codegen.wholeStage", false)
            .config(CODEGEN_MODE, "NO_CODEGEN")
            .getOrCreate();
    spark.sparkContext().setLogLevel("OFF");
    // Tasks of a plan that is run directly see only these settings.
    spark.sparkContext().setLocalProperty(CODEGEN_MODE, "NO_CODEGEN");
    return spark;
  }

  private static String answer(SparkSession spark, String sql) {
    try {
      StringBuilder answer = new StringBuilder("rows");
      Matcher view = VIEW.matcher(sql);
      if (view.matches()) {
        // Stored rows are not parsed again at each use, and one partition needs no shuffle.
        Dataset<Row> rows = spark.sql(view.group(2));
        spark
            .createDataFrame(rows.collectAsList(), rows.schema())
            .coalesce(1)
            .createOrReplaceTempView(view.group(1));
        return answer.toString();
      }
      // Running the plan directly skips the events and plan descriptions of an action.
      for (InternalRow row : spark.sql(sql).queryExecution().executedPlan().executeCollect()) {
        answer.append('\t').append(row.getString(0));
      }
      return answer.toString();
    } catch (Exception | AssertionError e) {
      return "error " + e.toString().lines().findFirst().orElse("");
    }
  }
}
