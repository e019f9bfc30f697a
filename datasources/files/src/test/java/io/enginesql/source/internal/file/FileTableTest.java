package io.enginesql.source.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Domain;
import io.enginesql.connector.Options;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.StructVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTableTest {
  @TempDir Path root;

  private void file(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), content);
  }

  @Test
  void discoversAndPrunesPartitions() throws IOException {
    file("day=2024-01-01/n=1/a.txt", "one");
    file("day=2024-01-02/n=3000000000/a.txt", "two");
    file("day=2024-01-02/n=3000000000/_hidden", "no");
    file("_temporary/a.txt", "no");
    Table table = Tables.open("text", root);
    assertThat(table.schema().catalogString()).isEqualTo("struct<value:string,day:date,n:bigint>");
    assertThat(table.partitionColumns()).containsExactly("day", "n");
    assertThat(Tables.text(table, new Domain(2, 2L, null, null)))
        .containsExactly("two|2024-01-02|3000000000");
    assertThat(table.splits(new ScanRequest(List.of(), List.of(), values -> false, 2, 10)))
        .isEmpty();
    assertThat(Tables.text(Tables.open("text", root + "/day=*1"))).containsExactly("one|1");
    assertThat(Tables.text(Tables.open("text", root + "/day=*1", "basePath", root.toString())))
        .containsExactly("one|2024-01-01|1");
  }

  @Test
  void refusesFoldersThatDisagree() throws IOException {
    file("a=1/x.txt", "one");
    file("b=1/x.log", "two");
    assertThatThrownBy(() -> Tables.open("text", root))
        .hasMessageStartingWith("[CONFLICTING_PARTITION_COLUMN_NAMES]");
    assertThat(
            Tables.text(
                Tables.open(
                    "text", root, "recursiveFileLookup", "true", "pathGlobFilter", "*.log")))
        .containsExactly("two");
  }

  @Test
  void aMissingPathIsAnErrorUnlessACatalogDeclaresIt() {
    assertThatThrownBy(() -> Tables.open("json", root + "/none*"))
        .hasMessageStartingWith("[PATH_NOT_FOUND]");
    StructType schema =
        new StructType().add("p", DataTypes.IntegerType).add("v", DataTypes.IntegerType);
    TableRequest request =
        new TableRequest(
            List.of(root + "/none"), Options.NONE, schema, List.of("p"), true, Tables.SETTINGS);
    Table table = TableProviders.named("parquet").open(request);
    assertThat(table.schema()).isEqualTo(schema);
    assertThat(Tables.rows(table)).isEmpty();
  }

  @Test
  void aDeclaredSchemaNeedNotHaveThePartitionColumns() throws IOException {
    file("p=1/a.txt", "one");
    StructType schema = new StructType().add("line", DataTypes.StringType);
    TableRequest request =
        new TableRequest(
            List.of(root.toString()), Options.NONE, schema, List.of(), true, Tables.SETTINGS);
    assertThat(Tables.text(TableProviders.named("text").open(request))).containsExactly("one");
  }

  @Test
  void packsSmallFilesAndNamesEachRowsFile() throws IOException {
    file("a [1].txt", "one");
    file("b.txt", "two");
    assertThat(Tables.text(Tables.open("text", root + "/a [1].txt"))).containsExactly("one");
    List<Split> splits =
        Tables.open("text", root)
            .splits(new ScanRequest(List.of(1), List.of(), values -> true, 8, 10));
    assertThat(splits).hasSize(1);
    try (SplitReader reader = splits.get(0).open()) {
      assertThat(
              ((StructVector) reader.read(0, null, reader.advance()).flatten())
                  .field(1)
                  .getString(0))
          .isEqualTo("a [1].txt");
    }
  }

  @Test
  void noticesAFileThatChangesDuringAQuery() throws IOException {
    file("a.txt", "one");
    Split split = Tables.splits(Tables.open("text", root), 1).get(0);
    file("a.txt", "longer");
    assertThatThrownBy(() -> split.open().advance()).hasMessageContaining("a.txt changed");
  }

  @Test
  void suggestsTheOptionThatWasMeant() {
    assertThat(
            Tables.options("HEADER", "true", "heder", "true")
                .describeUnknown(List.of("header", "sep")))
        .singleElement()
        .asString()
        .contains("`heder`", "Did you mean `header`?");
  }
}
