package io.enginesql.exec.internal;

import io.enginesql.exec.internal.flow.Flow;
import io.enginesql.exec.internal.flow.Meter;
import io.enginesql.exec.internal.flow.Stages;
import io.enginesql.planner.internal.physical.PhysicalPlan;
import io.enginesql.rdd.internal.backend.Figures;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What each operator of a plan has done, for EXPLAIN ANALYZE and the web pages. */
public final class Profile {
  /** Measures nothing, and costs nothing. */
  public static final Profile OFF = new Profile(null);

  private final @Nullable Map<PhysicalPlan, Meter> meters;

  private Profile(@Nullable Map<PhysicalPlan, Meter> meters) {
    this.meters = meters;
  }

  public static Profile recording() {
    return new Profile(new IdentityHashMap<>());
  }

  /** Empty for an operator that never ran, or whose rows came from an equal one. */
  public Optional<Figures> of(PhysicalPlan plan) {
    return Optional.ofNullable(meters == null ? null : meters.get(plan)).map(Meter::value);
  }

  /** Starts an operator, and counts what it does from now on. */
  Flow measure(PhysicalPlan plan, Stages stages, Supplier<Flow> start) {
    return meters == null
        ? start.get()
        : meters.computeIfAbsent(plan, key -> Meter.registered()).watch(stages, start);
  }
}
