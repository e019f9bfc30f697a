package io.enginesql.source.internal.file.schema;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code column=value} names of partition folders, escaped as Hive escapes them. */
public final class PartitionNames {
  private static final String NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
  private static final String RESERVED = "\"#%'*/:=?\\{[]^";

  private PartitionNames() {}

  /** The folder for a value. Null and the empty string share one. */
  public static String folder(String column, @Nullable String value) {
    // A leading dot would hide the folder.
    String name = column.startsWith(".") ? "%2E" + escape(column.substring(1)) : escape(column);
    return name + "=" + (value == null || value.isEmpty() ? NULL_VALUE : escape(value));
  }

  /** Adds what a folder's name holds, and returns whether it is a partition's. */
  public static boolean addTo(Map<String, @Nullable String> partition, String folder) {
    int equals = folder.indexOf('=');
    if (equals <= 0) {
      return false;
    }
    String value = folder.substring(equals + 1);
    partition.put(
        unescape(folder.substring(0, equals)),
        value.isEmpty() || value.equals(NULL_VALUE) ? null : unescape(value));
    return true;
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next == 0x7f || RESERVED.indexOf(next) >= 0) {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) next));
      } else {
        escaped.append(next);
      }
    }
    return escaped.toString();
  }

  /** Escapes above 127 are read as UTF-8, which is how DuckDB and Arrow write them. */
  private static String unescape(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '%'
          && i + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[i + 1])
          && HexFormat.isHexDigit(bytes[i + 2])) {
        int high = HexFormat.fromHexDigit(bytes[++i]);
        bytes[length++] = (byte) (high << 4 | HexFormat.fromHexDigit(bytes[++i]));
      } else {
        bytes[length++] = bytes[i];
      }
    }
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }
}
