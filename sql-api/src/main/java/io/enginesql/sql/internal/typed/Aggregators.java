package io.enginesql.sql.internal.typed;

import io.enginesql.core.Row;
import io.enginesql.core.internal.ArrayRow;
import io.enginesql.core.internal.JavaInput;
import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.exec.internal.flow.BatchCodec;
import io.enginesql.sql.Encoder;
import io.enginesql.sql.expressions.Aggregator;
import io.enginesql.sql.expressions.MutableAggregationBuffer;
import io.enginesql.sql.expressions.UserDefinedAggregateFunction;
import io.enginesql.sql.internal.encoder.Codec;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.function.JavaFunctions;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.RowAggregate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Declares users' aggregators as functions. */
public final class Aggregators {
  private Aggregators() {}

  /** A function whose arguments are the columns of the encoder, in order. */
  public static FunctionDeclaration declare(
      String name, Aggregator<?, ?, ?> aggregator, Encoder<?> input) {
    ObjectEncoder<?> encoder = ObjectEncoder.of(input);
    return declare(
        name,
        aggregator,
        encoder.decoder(encoder.columns(), SqlSettings.DEFAULTS),
        Types.fieldTypes(encoder.columns()));
  }

  /** A function whose arguments are the columns that the decoder needs. */
  static FunctionDeclaration declare(
      String name, Aggregator<?, ?, ?> aggregator, Decoder<?> input) {
    return declare(name, aggregator, input.narrowed(), List.of());
  }

  public static FunctionDeclaration declare(String name, UserDefinedAggregateFunction function) {
    return JavaFunctions.aggregate(name, new OfBuffers(function));
  }

  @SuppressWarnings(
      "unchecked") // The caller's types say that the decoder gives the aggregator's input.
  private static <I, B, O> FunctionDeclaration declare(
      String name, Aggregator<I, B, O> aggregator, Decoder<?> input, List<DataType> parameters) {
    ObjectEncoder<B> buffer = ObjectEncoder.of(aggregator.bufferEncoder());
    return JavaFunctions.aggregate(
        name,
        new OfObjects<>(
            aggregator,
            parameters,
            (Decoder<I>) input,
            buffer,
            buffer.decoder(buffer.columns(), SqlSettings.DEFAULTS),
            new BatchBytes(new BatchCodec(Types.fieldTypes(buffer.columns()))),
            ObjectEncoder.of(aggregator.outputEncoder()).codec()));
  }

  private record OfObjects<I, B, O>(
      Aggregator<I, B, O> aggregator,
      List<DataType> parameterTypes,
      Decoder<I> input,
      ObjectEncoder<B> buffer,
      Decoder<B> buffers,
      BatchBytes bytes,
      Codec output)
      implements RowAggregate<B> {
    @Override
    public DataType resultType() {
      return Types.withoutLengthLimits(output.type());
    }

    @Override
    public B start() {
      return aggregator.zero();
    }

    @Override
    public B add(B state, List<@Nullable Object> arguments) {
      boolean allUsed = arguments.size() == input.columns().size();
      @Nullable Object[] values =
          allUsed ? arguments.toArray() : input.columns().stream().map(arguments::get).toArray();
      return aggregator.reduce(state, input.read(new ArrayRow(values, input.schema())));
    }

    @Override
    public B merge(B first, B second) {
      return aggregator.merge(first, second);
    }

    @Override
    public @Nullable Object finish(B state) {
      return output.toValueOrNull(aggregator.finish(state));
    }

    @Override
    public byte[] save(B state) {
      return state == null ? new byte[0] : bytes.write(buffer.encode(List.of(state)));
    }

    @Override
    @SuppressWarnings("NullAway") // An aggregator may use null as a state.
    public B load(byte[] saved) {
      return saved.length == 0 ? null : buffers.decode(bytes.read(saved)).get(0);
    }
  }

  private record OfBuffers(
      UserDefinedAggregateFunction function, StructType input, StructType buffer)
      implements RowAggregate<Buffer> {
    OfBuffers(UserDefinedAggregateFunction function) {
      this(function, function.inputSchema(), function.bufferSchema());
    }

    @Override
    public List<DataType> parameterTypes() {
      return Types.fieldTypes(input);
    }

    @Override
    public DataType resultType() {
      return function.dataType();
    }

    @Override
    public Buffer start() {
      Buffer state = new Buffer(new Object[buffer.size()], buffer);
      function.initialize(state);
      return state;
    }

    @Override
    public Buffer add(Buffer state, List<@Nullable Object> arguments) {
      function.update(state, new ArrayRow(arguments.toArray(), input));
      return state;
    }

    @Override
    public Buffer merge(Buffer first, Buffer second) {
      function.merge(first, second);
      return first;
    }

    @Override
    public @Nullable Object finish(Buffer state) {
      return function.evaluate(state);
    }

    @Override
    public byte[] save(Buffer state) {
      return bytes().write(JavaInput.batch(buffer, List.of(state)));
    }

    @Override
    public Buffer load(byte[] saved) {
      Row row = new JavaValues(false).rows(buffer, bytes().read(saved)).get(0);
      return new Buffer(IntStream.range(0, row.length()).mapToObj(row::get).toArray(), buffer);
    }

    private BatchBytes bytes() {
      return new BatchBytes(new BatchCodec(Types.fieldTypes(buffer)));
    }
  }

  @SuppressWarnings("serial") // It is saved as a batch.
  private static final class Buffer extends MutableAggregationBuffer {
    private final @Nullable Object[] values;
    private final StructType schema;

    Buffer(@Nullable Object[] values, StructType schema) {
      this.values = values;
      this.schema = schema;
    }

    @Override
    public void update(int index, @Nullable Object value) {
      values[index] = value;
    }

    @Override
    public int length() {
      return values.length;
    }

    @Override
    public @Nullable Object get(int index) {
      return values[index];
    }

    @Override
    public StructType schema() {
      return schema;
    }

    @Override
    public Row copy() {
      return new ArrayRow(values.clone(), schema);
    }
  }
}
