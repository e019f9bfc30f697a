package io.enginesql.connector;

import java.io.Serializable;

/** The part of a scan that one task reads. */
public interface Split extends Serializable {
  SplitReader open();
}
