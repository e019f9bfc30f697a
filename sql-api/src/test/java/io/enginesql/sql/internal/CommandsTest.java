package io.enginesql.sql.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.function.JavaFunctions;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.UDF0;
import io.enginesql.udf.UDF1;
import io.enginesql.udf.UDF2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the SQL scripts cannot check: paths, secrets, Java objects, and refusals of our own. */
class CommandsTest extends SessionFixture {
  @Test
  void secretsAreNeverShown() {
    run("CREATE DATABASE vault WITH DBPROPERTIES (apiKey = 'hunter2')");
    run(
        "CREATE TABLE safe (n INT) USING json OPTIONS (password 'hunter2', url 'jdbc:x:me/hunter2@db', link 'x://me:hunter2@db') TBLPROPERTIES (access_token = 'hunter2')");
    for (String command :
        List.of(
            "SET fs.secret.key = hunter2",
            "SET",
            "SET fs.secret.key",
            "DESCRIBE DATABASE EXTENDED vault",
            "DESCRIBE EXTENDED safe",
            "DESCRIBE EXTENDED safe AS JSON",
            "SHOW CREATE TABLE safe",
            "SHOW TBLPROPERTIES safe",
            "SHOW TBLPROPERTIES safe ('access_token')",
            "SHOW TABLE EXTENDED LIKE 'safe'")) {
      assertThat(run(command)).as(command).contains("(redacted)").doesNotContain("hunter2");
    }
  }

  @Test
  void settingsThatWouldChangeResultsAreRefusedByName() {
    run("SET spark.sql.legacy.timeParserPolicy = corrected");
    run("SET spark.sql.adaptive.enabled = false");
    assertThatThrownBy(() -> run("SET spark.sql.legacy.timeParserPolicy = LEGACY"))
        .hasMessageContainingAll("[UNSUPPORTED_FEATURE.SETTING]", "timeParserPolicy");
    assertThatThrownBy(() -> EngineSession.builder().config("spark.sql.charAsVarchar", "true"))
        .hasMessageContaining("charAsVarchar");
    assertThatThrownBy(() -> run("SET engine.sql.batchRow = 1"))
        .hasMessageContaining("engine.sql.batchRows");
  }

  @Test
  void filesThatATableDoesNotOwnAreDeletedOnlyOnRequest() {
    Path own = folder.resolve("own");
    run(
        "CREATE TABLE outside USING json PARTITIONED BY (part) LOCATION '"
            + own
            + "' AS SELECT id, id AS part FROM range(2)");
    assertThatThrownBy(() -> run("TRUNCATE TABLE outside")).hasMessageContaining("does not own");
    assertThatThrownBy(() -> run("ALTER TABLE outside DROP PARTITION (part = 0)"))
        .hasMessageContaining("PURGE");
    run("ALTER TABLE outside DROP PARTITION (part = 0) PURGE");
    run("CREATE TABLE moved LIKE outside");
    run("ALTER TABLE moved SET LOCATION '" + own + "'");
    run("DROP TABLE moved");
    assertThat(run("SELECT * FROM outside")).isEqualTo("[[1,1]]");
  }

  @Test
  void aPartitionIsFoundHoweverItsFolderSpellsTheValue() throws IOException {
    run("CREATE TABLE days (n INT, month INT) USING csv PARTITIONED BY (month)");
    Files.writeString(
        Files.createDirectories(folder.resolve("warehouse/days/month=01")).resolve("old.csv"),
        "5\n");
    assertThat(run("SELECT * FROM days")).isEqualTo("[[5,1]]");
    run("TRUNCATE TABLE days PARTITION (month = 1)");
    assertThat(run("SELECT * FROM days")).isEqualTo("[]");
  }

  @Test
  void theWarehouseCannotBeOverwritten() {
    assertThatThrownBy(() -> run("INSERT OVERWRITE DIRECTORY '" + folder + "' USING csv SELECT 1"))
        .hasMessageContaining("would delete the catalog");
  }

  @Test
  void rowsThatExistGetNoDefault() {
    run("CREATE TABLE filled USING parquet AS SELECT 1 AS n");
    assertThatThrownBy(() -> run("ALTER TABLE filled ADD COLUMN m INT DEFAULT 3"))
        .hasMessageContaining("cannot get a default");
  }

  @Test
  void analyzedSizesAreShownUntilTheRowsChange() {
    run(
        "CREATE TABLE sized USING parquet PARTITIONED BY (part) AS SELECT id, id % 2 AS part FROM range(5)");
    run("ANALYZE TABLE sized COMPUTE STATISTICS");
    run("ANALYZE TABLE sized PARTITION (part) COMPUTE STATISTICS");
    assertThat(run("DESCRIBE EXTENDED sized")).containsPattern("Statistics,\\d+ bytes, 5 rows");
    run("INSERT INTO sized PARTITION (part = 0) VALUES (9)");
    assertThat(run("DESCRIBE EXTENDED sized")).doesNotContain("Statistics");
    assertThat(run("DESCRIBE EXTENDED sized PARTITION (part = 0)")).doesNotContain("Statistics");
    assertThat(run("DESCRIBE EXTENDED sized PARTITION (part = 1)"))
        .contains("[part=1]", "bytes, 2 rows");
  }

  @Test
  void explainingACommandDoesNotRunIt() {
    run("CREATE TABLE kept (n INT) USING parquet");
    assertThat(run("EXPLAIN INSERT INTO kept SELECT id FROM range(3)"))
        .contains("Insert into spark_catalog.default.kept", "range");
    run("EXPLAIN DROP TABLE kept");
    assertThat(run("SELECT count(*) FROM kept")).isEqualTo("[[0]]");
  }

  /** A function whose types follow from its signature. */
  public static final class NextHour implements UDF1<LocalTime, LocalTime> {
    private static final long serialVersionUID = 1;

    @Override
    public LocalTime call(LocalTime time) {
      return time.plusHours(1);
    }
  }

  @Test
  void aFunctionsClassMayNameATimeOfDay() {
    run("CREATE TEMPORARY FUNCTION next_hour AS '" + NextHour.class.getName() + "'");
    assertThat(run("SELECT next_hour(TIME '23:30:00')")).isEqualTo("[[00:30]]");
  }

  @Test
  void aPlanShowsThatOnlyTheFirstRanksReachAWindow() {
    String ranked =
        "SELECT rank() OVER (PARTITION BY id % 2 ORDER BY id) AS r FROM range(0, 900, 1, 1)";
    assertThat(run("EXPLAIN ANALYZE SELECT * FROM (" + ranked + ") WHERE r < 4"))
        .contains("Shortlist for the first 3 ranks  (6 rows");
    String twice = "SELECT * FROM ranks WHERE r = 1 UNION ALL SELECT * FROM ranks WHERE r > 1";
    assertThat(run("EXPLAIN WITH ranks AS (" + ranked + ") " + twice))
        .contains("Window")
        .doesNotContain("Shortlist");
  }

  @Test
  void javaFunctionsSeeNullsAndAreCheckedAgainstTheirTypes() {
    UDF2<String, Integer, String> repeat =
        (text, times) -> times == null ? null : text.repeat(times);
    session
        .functions()
        .register(JavaFunctions.scalar("times", repeat, DataTypes.StringType, true, true));
    session
        .functions()
        .register(JavaFunctions.scalar("sure", repeat, DataTypes.StringType, true, false));
    session
        .functions()
        .register(JavaFunctions.scalar("mistyped", repeat, DataTypes.IntegerType, true, true));
    assertThat(run("SELECT times('ab', n) FROM VALUES (2), (NULL) AS t(n)"))
        .isEqualTo("[[abab], [null]]");
    assertThatThrownBy(() -> run("SELECT sure('ab', NULL)"))
        .hasMessageContainingAll("[NOT_NULL_ASSERT_VIOLATION]", "`sure`");
    assertThatThrownBy(() -> run("SELECT mistyped('ab', 1)"))
        .hasMessageContainingAll("[INVALID_EXTERNAL_TYPE]", "`mistyped`", "java.lang.String");
    assertThatThrownBy(() -> run("SELECT times('ab', -1)"))
        .hasMessageContainingAll("[FAILED_EXECUTE_UDF]", "`times`", "IllegalArgumentException");
    assertThatThrownBy(() -> run("SELECT times('ab')")).hasMessageStartingWith("[WRONG_NUM_ARGS");
  }

  @Test
  void aNondeterministicFunctionRunsForEachRowWithACopyForEachTask() {
    int[] calls = {0};
    UDF0<Integer> next = () -> ++calls[0];
    session
        .functions()
        .register(JavaFunctions.scalar("next_number", next, DataTypes.IntegerType, false, false));
    assertThat(run("SELECT next_number() FROM range(0, 4, 1, 2)"))
        .isEqualTo("[[1], [2], [1], [2]]");
    assertThat(calls[0]).isZero();
  }
}
