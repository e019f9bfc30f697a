package io.enginesql.source.internal.hive.runtime;

import io.enginesql.connector.SplitReader;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Accumulator;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.Kernel;
import java.io.OutputStream;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What Hive's classes do for the engine. The objects that it returns never leave their task. */
public interface HiveRuntime {
  /** What a class is to Hive. */
  record FunctionClass(FunctionDeclaration.Kind kind, boolean deterministic) {}

  /**
   * One call of a function.
   *
   * @param constants the boxed values of the arguments that are constant, by position
   */
  record Call(
      String name,
      String className,
      List<DataType> types,
      Map<Integer, @Nullable Object> constants,
      ZoneId zone)
      implements Serializable {}

  /** Nothing for a class that is no function. */
  Optional<FunctionClass> inspect(String className) throws ClassNotFoundException;

  /** For a table function, an array of its rows. */
  DataType resultType(Call call) throws Exception;

  /** The type of an aggregate's partial results. */
  DataType stateType(Call call) throws Exception;

  Kernel kernel(Call call) throws Exception;

  Accumulator accumulator(Call call) throws Exception;

  /**
   * Checks the classes of a format, and gives its columns: the declared ones, or else the SerDe's.
   */
  StructType columns(SerDeTable table) throws Exception;

  /** Whether the file may be cut at any byte. */
  boolean isDivisible(SerDeTable table, String path) throws Exception;

  /** Reads the records that start within some bytes of a file. */
  SplitReader read(SerDeTable table, String path, long start, long end, FileScan scan)
      throws Exception;

  FileEncoder.Sink write(SerDeTable table, OutputStream output) throws Exception;
}
