package com.example;

import io.enginesql.sql.EngineSession;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Uses the JDBC driver, ORC, the event log and a cluster, each from an artifact of its own. */
public final class OptionalArtifacts {
  private OptionalArtifacts() {}

  public static void main(String[] arguments) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:engine:warehouse");
        PreparedStatement query = connection.prepareStatement("SELECT ? * 6")) {
      query.setInt(1, 7);
      ResultSet rows = query.executeQuery();
      rows.next();
      System.out.println(rows.getInt(1));
    }
    try (EngineSession session =
        EngineSession.builder()
            .master("local-cluster[1,1,1024]")
            .config("spark.eventLog.enabled", true)
            .config("spark.eventLog.dir", "events")
            .getOrCreate()) {
      session.range(1000).write().orc("numbers");
      System.out.println(session.sql("SELECT sum(id) FROM orc.numbers").collectAsList());
    }
  }
}
