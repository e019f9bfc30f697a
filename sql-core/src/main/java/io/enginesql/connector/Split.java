package io.enginesql.connector;

import java.io.Serializable;
import java.util.List;

/** The part of a scan that one task reads. */
public interface Split extends Serializable {
  SplitReader open();

  /** The hosts that store the rows. Asked on the driver, and only on a cluster. */
  default List<String> hosts() {
    return List.of();
  }
}
