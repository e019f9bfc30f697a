package io.enginesql.sql.internal.api;

import io.enginesql.sql.internal.SessionState;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a session holds, kept out of its public names. A function that captures a session gets a
 * copy that cannot be used.
 */
public abstract class SessionBase implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient @Nullable SessionState state;

  protected SessionBase(SessionState state) {
    this.state = state;
  }

  final SessionState sessionState() {
    if (state == null) {
      throw new IllegalStateException(
          "A session cannot be used inside a task. Use a join or a broadcast value.");
    }
    return state;
  }
}
