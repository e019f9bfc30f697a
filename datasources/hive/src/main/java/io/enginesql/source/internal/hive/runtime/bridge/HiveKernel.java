package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Kernel;

/** A function that has been told its arguments' types. */
interface HiveKernel extends Kernel {
  DataType resultType();
}
