package io.enginesql.source.internal.hive.runtime;

import io.enginesql.connector.Options;
import io.enginesql.source.internal.hadoop.HadoopSettings;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Map;

/**
 * What a SerDe and its two formats need to know of a table.
 *
 * @param columns those that the files hold; none if the SerDe is to say
 * @param properties the table's and the SerDe's
 */
public record SerDeTable(
    HiveClasses classes,
    StructType columns,
    Map<String, String> properties,
    HadoopSettings hadoop,
    ZoneId zone)
    implements Serializable {
  /** How many records of each file are no rows. */
  public long headerLines() {
    return new Options(properties).number("skip.header.line.count", 0);
  }

  SerDeTable withColumns(StructType others) {
    return new SerDeTable(classes, others, properties, hadoop, zone);
  }
}
