package io.enginesql.sql.internal;

import io.enginesql.connector.Options;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.function.internal.format.JsonText;
import io.enginesql.types.BinaryType;
import io.enginesql.types.DataType;
import io.enginesql.vector.Bytes;
import java.util.HexFormat;
import java.util.Map;

/** Values as the command line and the drivers show them. */
public final class ValueText {
  private ValueText() {}

  /** Writes what a cast to STRING gives, but bytes in hexadecimal, since they need not be text. */
  public static TextWriter of(DataType type, SqlSettings settings) {
    if (type instanceof BinaryType) {
      return (values, row, out) ->
          out.write(
              Bytes.of(HexFormat.of().withUpperCase().formatHex(values.getBytes(row).toArray())));
    }
    return TextWriter.of(type, CastMode.ANSI, settings.get(Settings.TIME_ZONE));
  }

  /** Writes JSON that keeps null fields and all digits of a timestamp. */
  public static TextWriter json(DataType type, SqlSettings settings) {
    String timestamp = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";
    return JsonText.writer(
        type,
        new Options(
            Map.of(
                "ignoreNullFields",
                "false",
                "timestampFormat",
                timestamp + "XXX",
                "timestampNTZFormat",
                timestamp)),
        settings);
  }
}
