package io.enginesql.servers;

class Hive4Test extends HiveContract {
  @Override
  Servers server() {
    return Servers.METASTORE;
  }
}
