package io.enginesql.rdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SchedulingTest {
  private static final Semaphore STARTED = new Semaphore(0);
  private static final AtomicInteger RUNNING = new AtomicInteger();

  @Test
  void inFairModeAShortJobEndsWhileManyEndlessOnesRun() throws InterruptedException {
    EngineConf conf = new EngineConf().setMaster("local[2]").set("spark.scheduler.mode", "FAIR");
    try (EngineContext context = new EngineContext(conf)) {
      List<JavaFutureAction<Void>> endless = new ArrayList<>();
      for (int job = 0; job < 12; job++) {
        endless.add(
            context.parallelize(List.of(1), 1).foreachAsync(number -> waitForCancellation()));
      }
      STARTED.acquire(12);

      RDD<Integer> numbers = context.parallelize(List.of(1, 2, 2, 3), 4);
      assertThat(numbers.distinct().collect()).containsExactlyInAnyOrder(1, 2, 3);
      assertThat(endless).noneMatch(JavaFutureAction::isDone);
    }
  }

  @Test
  void otherwiseNoMoreTasksRunThanThereAreCores() throws Exception {
    try (EngineContext context = new EngineContext(new EngineConf().setMaster("local[2]"))) {
      List<JavaFutureAction<List<Integer>>> jobs = new ArrayList<>();
      for (int job = 0; job < 6; job++) {
        jobs.add(
            context
                .parallelize(List.of(1, 2, 3, 4), 4)
                .map(number -> countRunning())
                .collectAsync());
      }
      for (JavaFutureAction<List<Integer>> job : jobs) {
        assertThat(job.get()).hasSize(4).allMatch(running -> running <= 2);
      }
    }
  }

  private static void waitForCancellation() throws InterruptedException {
    STARTED.release();
    while (!TaskContext.get().isInterrupted()) {
      Thread.sleep(20);
    }
  }

  private static int countRunning() throws InterruptedException {
    int running = RUNNING.incrementAndGet();
    Thread.sleep(5);
    RUNNING.decrementAndGet();
    return running;
  }
}
