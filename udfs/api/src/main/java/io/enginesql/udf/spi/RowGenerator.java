package io.enginesql.udf.spi;

import io.enginesql.core.Row;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table function over the Java objects that rows hold, for FROM, LATERAL VIEW or a select list.
 */
public interface RowGenerator extends Serializable {
  /** What the arguments are cast to; or empty, to take any arguments as they are. */
  default List<DataType> parameterTypes() {
    return List.of();
  }

  StructType columns();

  /** The rows for one call, which must fit in memory. */
  List<Row> rows(List<@Nullable Object> arguments) throws Exception;
}
