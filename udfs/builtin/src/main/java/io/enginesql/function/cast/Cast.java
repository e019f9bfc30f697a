package io.enginesql.function.cast;

import io.enginesql.core.error.SqlException;
import io.enginesql.types.DataType;
import io.enginesql.types.internal.TypeKind;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import java.time.ZoneId;

/** One conversion between two types, which {@link CastRules#canCast} allows. */
public record Cast(DataType source, DataType target, CastMode mode, ZoneId zone)
    implements Kernel.Factory {
  @Override
  public Kernel create(KernelContext context) {
    return kernel();
  }

  public Kernel kernel() {
    if (source.equals(target) || (source.kind().isIntegral() && target.kind() == TypeKind.LONG)) {
      return (arguments, rows) -> arguments[0];
    }
    throw new SqlException(
        "UNSUPPORTED_FEATURE.CAST", "Cannot cast " + source.sql() + " to " + target.sql() + ".");
  }
}
