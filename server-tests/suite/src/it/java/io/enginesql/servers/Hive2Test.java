package io.enginesql.servers;

import java.util.List;
import org.apache.thrift.TException;
import org.junit.jupiter.api.Test;

class Hive2Test extends HiveContract {
  @Override
  Servers server() {
    return Servers.METASTORE_2;
  }

  /** The later servers would need their tables for locks to take such a table. */
  @Test
  void refusesATransactionalTableByName() throws TException {
    sql("CREATE TABLE t (id INT) STORED AS ORC");
    copyAs(
        "acid",
        table -> {
          table.getParameters().put("transactional", "true");
          table.getSd().setNumBuckets(2);
          table.getSd().setBucketCols(List.of("id"));
        });
    for (String statement :
        List.of("TABLE acid", "INSERT INTO acid VALUES (1)", "DROP TABLE acid")) {
      assertRefused(statement, "`acid` is transactional");
    }
  }
}
