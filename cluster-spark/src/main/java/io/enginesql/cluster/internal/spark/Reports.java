package io.enginesql.cluster.internal.spark;

import java.util.function.ObjIntConsumer;
import org.apache.spark.SparkContext;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;

/** Carries a task's report to the driver. As an accumulator, it arrives only on success. */
final class Reports extends AccumulatorV2<byte[], Integer> {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable ObjIntConsumer<byte[]> receiver;
  private volatile byte[] report = new byte[0];
  private int partition;

  private Reports(@Nullable ObjIntConsumer<byte[]> receiver) {
    this.receiver = receiver;
  }

  static Reports registered(SparkContext context, ObjIntConsumer<byte[]> receiver) {
    Reports reports = new Reports(receiver);
    context.register(reports);
    return reports;
  }

  void send(int taskPartition, byte[] taskReport) {
    partition = taskPartition;
    add(taskReport);
  }

  @Override
  public void add(byte[] taskReport) {
    report = taskReport;
  }

  @Override
  public void merge(AccumulatorV2<byte[], Integer> other) {
    Reports task = (Reports) other;
    if (receiver != null && !task.isZero()) {
      receiver.accept(task.report, task.partition);
    }
  }

  @Override
  public boolean isZero() {
    return report.length == 0;
  }

  @Override
  public Reports copy() {
    Reports copy = new Reports(null);
    copy.send(partition, report);
    return copy;
  }

  @Override
  public void reset() {
    report = new byte[0];
  }

  @Override
  public Integer value() {
    return report.length;
  }
}
