package io.enginesql.source.internal.hadoop;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.DataOutputBuffer;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;
import org.apache.hadoop.mapreduce.InputFormat;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.apache.hadoop.util.ReflectionUtils;
import org.jspecify.annotations.Nullable;

/** The records of an input format, with a partition for each of its splits. */
@SuppressWarnings("serial") // The list is the JDK's.
final class InputNode<K, V> extends Node<Tuple2<K, V>> {
  private static final long serialVersionUID = 1L;

  private final HadoopSettings settings;
  private final @Nullable String paths;
  private final List<StoredSplit> splits = new ArrayList<>();

  private record StoredSplit(Class<? extends InputSplit> type, byte[] fields, List<String> hosts)
      implements Serializable {
    InputSplit restore(Configuration configuration) throws IOException {
      InputSplit split = ReflectionUtils.newInstance(type, configuration);
      DataInputBuffer input = new DataInputBuffer();
      input.reset(fields, fields.length);
      ((Writable) split).readFields(input);
      return split;
    }
  }

  InputNode(HadoopSettings settings, @Nullable String paths) {
    super(List.of());
    this.settings = settings;
    this.paths = paths;
  }

  @Override
  public String label() {
    return paths == null ? "Hadoop input" : "Hadoop input " + paths;
  }

  private Job job() throws IOException {
    Job job = Job.getInstance(settings.configuration());
    if (paths != null) {
      FileInputFormat.setInputPaths(job, paths);
    }
    return job;
  }

  @SuppressWarnings("unchecked")
  private InputFormat<K, V> format(JobContext job) throws ClassNotFoundException {
    return (InputFormat<K, V>)
        ReflectionUtils.newInstance(job.getInputFormatClass(), job.getConfiguration());
  }

  @Override
  protected int countPartitions() {
    try {
      Job job = job();
      splits.clear();
      for (InputSplit split : format(job).getSplits(job)) {
        byte[] fields = WritableUtils.toByteArray((Writable) split);
        String[] hosts = Objects.requireNonNullElse(split.getLocations(), new String[0]);
        splits.add(
            new StoredSplit(
                split.getClass(), fields, Stream.of(hosts).filter(Objects::nonNull).toList()));
      }
      return splits.size();
    } catch (IOException | InterruptedException | ClassNotFoundException e) {
      throw new EngineException("Cannot read the " + label() + ": " + e, e);
    }
  }

  @Override
  public List<String> preferredLocations(int partition) {
    return splits.get(partition).hosts();
  }

  @Override
  protected Iterator<Tuple2<K, V>> compute(int partition, Task task) {
    try {
      TaskAttemptContext context =
          new TaskAttemptContextImpl(
              job().getConfiguration(),
              new TaskAttemptID(
                  "engine", task.jobId(), TaskType.MAP, partition, task.attemptNumber()));
      InputSplit split = splits.get(partition).restore(context.getConfiguration());
      RecordReader<K, V> reader = format(context).createRecordReader(split, context);
      task.onCompletion(reader);
      reader.initialize(split, context);
      return records(reader, context.getConfiguration(), task);
    } catch (IOException | InterruptedException | ClassNotFoundException e) {
      throw Iterators.rethrow(e);
    }
  }

  private Iterator<Tuple2<K, V>> records(
      RecordReader<K, V> reader, Configuration configuration, Task task) {
    return new Lookahead<>() {
      private final DataOutputBuffer output = new DataOutputBuffer();
      private final DataInputBuffer input = new DataInputBuffer();

      @Override
      protected boolean advance() {
        task.checkCancelled();
        try {
          return reader.nextKeyValue()
              && found(new Tuple2<>(copy(reader.getCurrentKey()), copy(reader.getCurrentValue())));
        } catch (IOException | InterruptedException e) {
          throw Iterators.rethrow(e);
        }
      }

      /**
       * Readers refill one object, so that a collected list would hold its last value many times.
       */
      @SuppressWarnings("unchecked")
      private <T> T copy(T value) throws IOException {
        if (!(value instanceof Writable original) || value instanceof NullWritable) {
          return value;
        }
        original.write(output.reset());
        input.reset(output.getData(), output.getLength());
        Writable copy = ReflectionUtils.newInstance(original.getClass(), configuration);
        copy.readFields(input);
        return (T) copy;
      }
    };
  }
}
