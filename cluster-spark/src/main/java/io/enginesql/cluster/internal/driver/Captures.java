package io.enginesql.cluster.internal.driver;

import io.enginesql.cluster.internal.link.Scheduler;
import io.enginesql.cluster.internal.ship.ShellCode;
import io.enginesql.cluster.internal.wire.ClusterBroadcast;
import io.enginesql.cluster.internal.wire.StageWork;
import io.enginesql.rdd.internal.api.AccumulatorBase;
import io.enginesql.rdd.internal.collect.Lookahead;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** What a stage's functions turn out to have captured, as they are serialized. */
final class Captures {
  private final Inbox inbox;
  private final List<Scheduler.Published> broadcasts = new ArrayList<>();
  private final ShellCode shell = new ShellCode();
  private boolean shareable = true;

  Captures(Inbox inbox) {
    this.inbox = inbox;
  }

  void notice(Object part) {
    if (part instanceof ClusterBroadcast<?> broadcast) {
      broadcast.published().ifPresent(broadcasts::add);
    } else if (part instanceof AccumulatorBase accumulator) {
      inbox.expect(accumulator);
      shareable = false;
    } else {
      shell.notice(part);
    }
  }

  /** Grows while it is written, as a variable may hold a function that reads further ones. */
  Iterator<Object> shellVariables() {
    return new Lookahead<>() {
      @Override
      protected boolean advance() {
        StageWork.ShellVariable variable = shell.nextVariable();
        shareable &= variable == null;
        return variable != null && found(variable);
      }
    };
  }

  List<Scheduler.Published> broadcasts() {
    return List.copyOf(broadcasts);
  }

  /** Whether nothing was found of which each task needs a copy of its own. */
  boolean isShareable() {
    return shareable;
  }
}
