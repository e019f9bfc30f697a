package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.plugin.PluginLoader;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.IOException;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How to reach a database. Options that are not the source's own go to the driver.
 *
 * @param jars where to look for the driver before the class path
 */
record Database(Options options, List<String> jars) implements Serializable {
  private static final Set<String> OWN_OPTIONS =
      Set.of(
          "url",
          "dbtable",
          "query",
          "driver",
          "partitioncolumn",
          "lowerbound",
          "upperbound",
          "numpartitions",
          "querytimeout",
          "fetchsize",
          "batchsize",
          "sessioninitstatement",
          "truncate",
          "createtableoptions",
          "createtablecolumntypes",
          "customschema",
          "pushdownpredicate",
          "pushdownaggregate",
          "pushdownlimit",
          "prefertimestampntz",
          "upsert",
          "upsertkeycolumns",
          "isolationlevel");
  private static final List<String> REFUSED_OPTIONS =
      List.of("keytab", "principal", "prepareQuery", "cascadeTruncate", "connectionProvider");
  private static final Pattern URL_PASSWORD =
      Pattern.compile("(?i)(?:password\\d?|pwd)=([^&;)]+)|//[^/:@]*:([^/]*)@");

  Database {
    if (!options.has("url")) {
      throw invalid("The source jdbc needs the option `url`.");
    }
    if (options.has("dbtable") == options.has("query")) {
      throw invalid("The source jdbc needs one of the options `dbtable` and `query`, not both.");
    }
    for (String refused : REFUSED_OPTIONS) {
      if (options.has(refused) && !"false".equalsIgnoreCase(options.get(refused))) {
        throw invalid("The source jdbc does not support the option `" + refused + "`.");
      }
    }
  }

  static Database of(Options options, SqlSettings settings) {
    Stream<String> jars =
        Stream.of(settings.get(Settings.JARS).split(","))
            .map(String::trim)
            .filter(jar -> !jar.isEmpty());
    return new Database(options, jars.map(LocalFileSystem.INSTANCE::absolute).toList());
  }

  static AnalysisException invalid(String sentence) {
    return new AnalysisException("INVALID_OPTION_VALUE", sentence);
  }

  String url() {
    return options.text("url", "");
  }

  Dialect dialect() {
    return Dialect.of(url());
  }

  /** What follows FROM. */
  String relation() {
    return options.has("query")
        ? "(" + options.get("query") + "\n) engine_query"
        : options.text("dbtable", "");
  }

  /** What plans and errors call the table. */
  String label() {
    return withoutPasswords(options.text("dbtable", "(query)"));
  }

  boolean zeroDatesAreNull() {
    String choice = url() + options.text("zeroDateTimeBehavior", "");
    return choice.replace("_", "").toLowerCase(Locale.ROOT).contains("converttonull");
  }

  int positive(String option, int fallback) {
    long value = options.number(option, fallback);
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw options.invalid(option, "a positive number");
    }
    return (int) value;
  }

  Connection connect() throws SQLException {
    Properties properties = new Properties();
    properties.putAll(dialect().driverDefaults());
    // Some drivers prefer a property to the URL, where the user's choice must win.
    properties.keySet().removeIf(name -> url().contains(name + "="));
    options
        .asMap()
        .forEach(
            (name, value) -> {
              String lowerCase = name.toLowerCase(Locale.ROOT);
              if (lowerCase.equals("user") || lowerCase.equals("password")) {
                properties.setProperty(lowerCase, value);
              } else if (!OWN_OPTIONS.contains(lowerCase) && !lowerCase.startsWith("predicates.")) {
                properties.setProperty(name, value);
              }
            });
    Connection connection = driver().connect(url(), properties);
    if (connection == null) {
      throw invalid("The driver " + options.get("driver") + " does not take this `url`.");
    }
    if (!options.has("socketTimeout") && !url().contains("socketTimeout=")) {
      dialect().awaitAnswersLonger(connection);
    }
    return connection;
  }

  /** Drivers are not taken from DriverManager, which hides those of jars that were added later. */
  private Driver driver() throws SQLException {
    ClassLoader loader =
        jars.isEmpty() ? Thread.currentThread().getContextClassLoader() : PluginLoader.of(jars);
    String named = options.get("driver");
    if (named != null) {
      try {
        return Class.forName(named, true, loader)
            .asSubclass(Driver.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | ClassCastException e) {
        throw invalid(
            "Cannot load the JDBC driver " + named + ": " + e + ". Is its jar on the class path?");
      }
    }
    for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
      if (driver.acceptsURL(url())) {
        return driver;
      }
    }
    throw invalid(
        "No JDBC driver takes the `url`. Check its form, and that the driver's jar is on the class path.");
  }

  /** Prepares SQL whose values are bound. */
  PreparedStatement prepare(Connection connection, String sql) throws SQLException {
    return limited(connection.prepareStatement(sql));
  }

  void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = limited(connection.createStatement())) {
      statement.execute(sql);
    }
  }

  private <S extends Statement> S limited(S statement) throws SQLException {
    if (options.number("queryTimeout", 0) != 0) {
      statement.setQueryTimeout(positive("queryTimeout", 1));
    }
    return statement;
  }

  /** The driver's exception is not kept as the cause, since its text may hold the URL. */
  SqlException failure(String action, SQLException cause) {
    SQLException first = Objects.requireNonNullElse(cause.getNextException(), cause);
    String reason = String.valueOf(first.getMessage()).replaceAll("\\s+", " ");
    Throwable root = first;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof IOException) {
      reason += " (" + root + ")";
    }
    String state = Objects.requireNonNullElse(first.getSQLState(), "unknown");
    return new SqlException(
        state.startsWith("08") || state.startsWith("28")
            ? "FAILED_JDBC.CONNECTION"
            : "FAILED_JDBC.UNCLASSIFIED",
        "Cannot "
            + action
            + " "
            + label()
            + ": "
            + withoutPasswords(reason)
            + " (SQLSTATE "
            + state
            + ")");
  }

  private String withoutPasswords(String text) {
    List<String> secrets = new ArrayList<>(List.of(url()));
    options
        .asMap()
        .forEach(
            (name, value) -> {
              if (name.toLowerCase(Locale.ROOT).contains("password")) {
                secrets.add(value);
              }
            });
    for (Matcher found = URL_PASSWORD.matcher(url()); found.find(); ) {
      secrets.add(found.group(found.group(1) != null ? 1 : 2));
    }
    String hidden = text;
    for (String secret : secrets) {
      hidden = secret.isEmpty() ? hidden : hidden.replace(secret, "***");
    }
    return hidden;
  }
}
