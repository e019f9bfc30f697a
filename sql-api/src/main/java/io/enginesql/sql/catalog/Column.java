package io.enginesql.sql.catalog;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A column of a table or view. */
public record Column(
    String name,
    @Nullable String description,
    String dataType,
    boolean nullable,
    boolean isPartition,
    boolean isBucket,
    boolean isCluster)
    implements Serializable {
  @Override
  public String toString() {
    return "Column["
        + Descriptions.start(name, null, null, description)
        + "dataType='"
        + dataType
        + "', nullable='"
        + nullable
        + "', isPartition='"
        + isPartition
        + "', isBucket='"
        + isBucket
        + "', isCluster='"
        + isCluster
        + "']";
  }
}
