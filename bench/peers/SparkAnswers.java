import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Answers each line of SQL with a line of rows. It runs from source, on Spark's class path. */
public final class SparkAnswers {
  private SparkAnswers() {}

  public static void main(String[] arguments) throws IOException {
    PrintStream output = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.shuffle.compress", false)
            .config("spark.broadcast.compress", false)
            .config("spark.buffer.pageSize", "256k")
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.sql.artifact.isolation.enabled", false)
            .config("spark.sql.autoBroadcastJoinThreshold", -1)
            .config("spark.sql.codegen.wholeStage", false)
            .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
            .getOrCreate();
    spark.sparkContext().setLogLevel("OFF");
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String sql = input.readLine(); sql != null; sql = input.readLine()) {
      output.println(answer(spark, sql));
    }
    spark.stop();
  }

  private static String answer(SparkSession spark, String sql) {
    try {
      StringBuilder answer = new StringBuilder("rows");
      for (Row row : spark.sql(sql).collectAsList()) {
        answer.append('\t').append(row.getString(0));
      }
      return answer.toString();
    } catch (Exception | AssertionError e) {
      return "error " + e.toString().lines().findFirst().orElse("");
    }
  }
}
