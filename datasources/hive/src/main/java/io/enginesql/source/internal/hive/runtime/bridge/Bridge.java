package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.connector.SplitReader;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.source.internal.file.FileScan;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.hive.runtime.HiveRuntime;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.Call;
import io.enginesql.source.internal.hive.runtime.HiveRuntime.FunctionClass;
import io.enginesql.source.internal.hive.runtime.SerDeTable;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.FunctionDeclaration.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.hadoop.hive.ql.metadata.HiveException;
import org.apache.hadoop.hive.ql.udf.UDFType;
import org.apache.hadoop.hive.ql.udf.generic.GenericUDTF;
import org.apache.hadoop.hive.serde2.SerDeException;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.FileSplit;

/** The one class here that the engine's own loader gets to call. */
public final class Bridge implements HiveRuntime {
  static Class<?> load(String className) throws ClassNotFoundException {
    return Class.forName(className, false, Bridge.class.getClassLoader());
  }

  static Object create(String className) throws ReflectiveOperationException {
    return load(className).getConstructor().newInstance();
  }

  @Override
  public Optional<FunctionClass> inspect(String className) throws ClassNotFoundException {
    Class<?> type = load(className);
    UDFType declared = type.getAnnotation(UDFType.class);
    boolean deterministic = declared == null || (declared.deterministic() && !declared.stateful());
    if (ScalarKernel.takes(type)) {
      return Optional.of(new FunctionClass(Kind.SCALAR, deterministic));
    }
    if (GenericUDTF.class.isAssignableFrom(type)) {
      return Optional.of(new FunctionClass(Kind.GENERATOR, deterministic));
    }
    return HiveAccumulator.takes(type)
        ? Optional.of(new FunctionClass(Kind.AGGREGATE, true))
        : Optional.empty();
  }

  @Override
  public DataType resultType(Call call) throws HiveException, ReflectiveOperationException {
    return HiveAccumulator.takes(load(call.className()))
        ? accumulator(call).resultType()
        : kernel(call).resultType();
  }

  @Override
  public DataType stateType(Call call) throws HiveException, ReflectiveOperationException {
    return accumulator(call).stateType();
  }

  @Override
  public HiveKernel kernel(Call call) throws HiveException, ReflectiveOperationException {
    return ScalarKernel.takes(load(call.className()))
        ? new ScalarKernel(call)
        : new TableKernel(call);
  }

  @Override
  public HiveAccumulator accumulator(Call call) throws HiveException, ReflectiveOperationException {
    return new HiveAccumulator(call);
  }

  @Override
  public StructType columns(SerDeTable table) throws SerDeException, ReflectiveOperationException {
    SerDeReader.requirePlainFiles(table.classes());
    return new Records(table).columns();
  }

  @Override
  public boolean isDivisible(SerDeTable table, String path) {
    return table.classes().hasKnownInput()
        && table.headerLines() == 0
        && new CompressionCodecFactory(table.hadoop().configuration())
                .getCodec(new org.apache.hadoop.fs.Path(null, null, "/" + FilePaths.name(path)))
            == null;
  }

  @Override
  public SplitReader read(SerDeTable table, String path, long start, long end, FileScan scan)
      throws IOException, SerDeException, ReflectiveOperationException {
    return new SerDeReader(
        table,
        new FileSplit(new org.apache.hadoop.fs.Path(path), start, end - start, new String[0]),
        scan);
  }

  @Override
  public FileEncoder.Sink write(SerDeTable table, OutputStream output)
      throws IOException, SerDeException, ReflectiveOperationException {
    return new SerDeSink(table, output);
  }
}
