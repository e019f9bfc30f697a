package io.enginesql.jdbc;

import io.enginesql.core.internal.settings.Settings;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens {@code jdbc:engine:[warehouse folder][;setting=value]...} in this process. */
public final class EngineDriver implements Driver {
  private static final String PREFIX = "jdbc:engine:";

  static {
    try {
      DriverManager.registerDriver(new EngineDriver());
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public @Nullable Connection connect(String url, @Nullable Properties properties)
      throws SQLException {
    if (!acceptsURL(url)) {
      return null;
    }
    Map<String, String> settings = new HashMap<>();
    if (properties != null) {
      // Tools add properties of their own, such as user and password. Settings have dots.
      properties.stringPropertyNames().stream()
          .filter(name -> name.contains("."))
          .forEach(name -> settings.put(name, properties.getProperty(name)));
    }
    String[] parts = url.substring(PREFIX.length()).split(";", -1);
    if (!parts[0].isEmpty()) {
      settings.put(Settings.WAREHOUSE.name(), parts[0]);
    }
    for (int i = 1; i < parts.length; i++) {
      String[] setting = parts[i].split("=", 2);
      if (setting.length == 2) {
        settings.put(setting[0], setting[1]);
      } else if (!parts[i].isEmpty()) {
        throw new SQLException(
            "Setting " + i + " of the URL is not of the form name=value.", "08001");
      }
    }
    try {
      return new EngineConnection(url, SharedEngine.acquire(settings)).view;
    } catch (RuntimeException e) {
      throw new SQLException(e.getMessage(), "08001", e);
    }
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.startsWith(PREFIX);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties properties) {
    return Settings.all().stream()
        .map(setting -> new DriverPropertyInfo(setting.name(), setting.defaultValue()))
        .toArray(DriverPropertyInfo[]::new);
  }

  @Override
  public int getMajorVersion() {
    return 0;
  }

  @Override
  public int getMinorVersion() {
    return 1;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException("The engine logs through SLF4J.", "0A000");
  }
}
