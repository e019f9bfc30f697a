package io.enginesql.planner.internal.rel;

import com.google.common.collect.ImmutableList;
import org.apache.calcite.plan.RelOptCluster;
import org.apache.calcite.plan.RelOptPredicateList;
import org.apache.calcite.plan.hep.HepPlanner;
import org.apache.calcite.plan.hep.HepProgram;
import org.apache.calcite.rel.RelCollation;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.metadata.DefaultRelMetadataProvider;
import org.apache.calcite.rel.metadata.MetadataHandler;
import org.apache.calcite.rel.metadata.ProxyingMetadataHandlerProvider;
import org.apache.calcite.rel.metadata.RelMetadataQuery;
import org.apache.calcite.util.ImmutableBitSet;
import org.jspecify.annotations.Nullable;

/** Makes the Calcite environment that all nodes of a plan share. */
public final class CalciteContext {
  private CalciteContext() {}

  /**
   * Synchronized because Calcite's classes initialize each other in cycles, on which two threads
   * could deadlock.
   */
  public static synchronized RelOptCluster create() {
    RelOptCluster cluster =
        RelOptCluster.create(new HepPlanner(HepProgram.builder().build()), Rex.BUILDER);
    cluster.setMetadataQuerySupplier(NoMetadata::new);
    return cluster;
  }

  /**
   * Tells Calcite's rules that nothing is known. Its own handlers are compiled at run time, which
   * takes longer than the rest of start-up, and cannot see into our operators.
   */
  private static final class NoMetadata extends RelMetadataQuery {
    /** Any other question goes by reflection: the generated code would not survive relocation. */
    @Override
    protected <H extends MetadataHandler<?>> H revise(Class<H> handler) {
      return new ProxyingMetadataHandlerProvider(DefaultRelMetadataProvider.INSTANCE)
          .handler(handler);
    }

    @Override
    public ImmutableList<RelCollation> collations(RelNode node) {
      return ImmutableList.of();
    }

    @Override
    public RelOptPredicateList getPulledUpPredicates(RelNode node) {
      return RelOptPredicateList.EMPTY;
    }

    @Override
    public @Nullable Boolean areColumnsUnique(
        RelNode node, ImmutableBitSet columns, boolean ignoreNulls) {
      return null;
    }

    @Override
    public @Nullable Double getMinRowCount(RelNode node) {
      return null;
    }

    @Override
    public @Nullable Double getMaxRowCount(RelNode node) {
      return null;
    }
  }
}
