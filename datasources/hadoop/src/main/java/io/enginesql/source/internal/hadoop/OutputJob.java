package io.enginesql.source.internal.hadoop;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.mapreduce.OutputCommitter;
import org.apache.hadoop.mapreduce.OutputFormat;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.apache.hadoop.util.ReflectionUtils;

/** Takes an output format and its committer through one write. */
record OutputJob(HadoopSettings settings, String name) implements Serializable {
  OutputJob(HadoopSettings settings) {
    this(settings, Long.toString(System.currentTimeMillis()));
  }

  private TaskAttemptContext context(int partition, int attempt) {
    return new TaskAttemptContextImpl(
        settings.configuration(), new TaskAttemptID(name, 0, TaskType.REDUCE, partition, attempt));
  }

  @SuppressWarnings("unchecked")
  private static <K, V> OutputFormat<K, V> format(TaskAttemptContext context)
      throws ClassNotFoundException {
    return (OutputFormat<K, V>)
        ReflectionUtils.newInstance(context.getOutputFormatClass(), context.getConfiguration());
  }

  <K, V> void run(Backend backend, Node<Tuple2<K, V>> pairs) {
    TaskAttemptContext job = context(0, 0);
    try {
      OutputFormat<K, V> format = format(job);
      format.checkOutputSpecs(job);
      OutputCommitter committer = format.getOutputCommitter(job);
      committer.setupJob(job);
      boolean committed = false;
      try {
        backend.runJob(pairs, this::write);
        committer.commitJob(job);
        committed = true;
      } finally {
        if (!committed) {
          committer.abortJob(job, JobStatus.State.FAILED);
        }
      }
    } catch (IOException | InterruptedException | ClassNotFoundException e) {
      throw new EngineException("Cannot write with Hadoop's output format: " + e, e);
    }
  }

  @SuppressWarnings("try") // Closing the writer may be interrupted, and that is passed on.
  private <K, V> boolean write(Iterator<Tuple2<K, V>> pairs, Task task) throws Exception {
    TaskAttemptContext context = context(task.partitionId(), (int) task.taskAttemptId());
    OutputFormat<K, V> format = format(context);
    OutputCommitter committer = format.getOutputCommitter(context);
    committer.setupTask(context);
    boolean committed = false;
    try {
      RecordWriter<K, V> writer = format.getRecordWriter(context);
      try (AutoCloseable closing = () -> writer.close(context)) {
        while (pairs.hasNext()) {
          task.checkCancelled();
          Tuple2<K, V> pair = pairs.next();
          writer.write(pair._1(), pair._2());
        }
      }
      if (committer.needsTaskCommit(context)) {
        committer.commitTask(context);
      }
      committed = true;
      return true;
    } finally {
      if (!committed) {
        committer.abortTask(context);
      }
    }
  }
}
