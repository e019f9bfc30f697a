package io.enginesql.examples.sql;

import static io.enginesql.sql.functions.avg;
import static io.enginesql.sql.functions.col;
import static io.enginesql.sql.functions.rank;

import io.enginesql.core.Row;
import io.enginesql.sql.Dataset;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.expressions.Window;
import io.enginesql.sql.expressions.WindowSpec;

/**
 * Finds the best paid job of each department and its lead over the average, in SQL and with calls.
 */
public final class StaffAnalysis {
  private StaffAnalysis() {}

  public static void main(String[] args) {
    try (EngineSession session = EngineSession.builder().create()) {
      Dataset<Row> staff =
          session.sql(
              "VALUES ('buyer', 1, 4000), ('clerk', 1, 3000), ('chemist', 2, 6000) AS t(job, department, pay)");
      Dataset<Row> departments =
          session.sql("VALUES (1, 'Trade'), (2, 'Research') AS t(department, title)");

      staff.createOrReplaceTempView("staff");
      departments.createOrReplaceTempView("departments");
      Dataset<Row> inSql =
          session.sql(
              """
          SELECT title, job, pay - avg(pay) OVER (PARTITION BY title) AS lead
          FROM staff JOIN departments USING (department)
          QUALIFY rank() OVER (PARTITION BY title ORDER BY pay DESC) = 1
          ORDER BY title
          """);
      System.out.println(inSql.collectAsList());

      WindowSpec department = Window.partitionBy("title");
      Dataset<Row> withCalls =
          staff
              .join(departments, "department")
              .withColumn("lead", col("pay").minus(avg("pay").over(department)))
              .withColumn("place", rank().over(department.orderBy(col("pay").desc())))
              .where(col("place").equalTo(1))
              .select("title", "job", "lead")
              .orderBy("title");
      System.out.println(withCalls.collectAsList());
    }
  }
}
