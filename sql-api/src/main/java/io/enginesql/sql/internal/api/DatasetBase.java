package io.enginesql.sql.internal.api;

import io.enginesql.sql.internal.frame.Frame;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a Dataset holds, kept out of its public names. A function that captures a Dataset gets a
 * copy that cannot be used.
 */
public abstract class DatasetBase implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Frame frame;

  protected DatasetBase(Frame frame) {
    this.frame = frame;
  }

  final Frame heldFrame() {
    if (frame == null) {
      throw new IllegalStateException(
          "A Dataset cannot be used inside a task. Use a join or a broadcast value.");
    }
    return frame;
  }
}
