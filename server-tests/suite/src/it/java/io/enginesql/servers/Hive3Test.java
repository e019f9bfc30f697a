package io.enginesql.servers;

class Hive3Test extends HiveContract {
  @Override
  Servers server() {
    return Servers.METASTORE_3;
  }
}
