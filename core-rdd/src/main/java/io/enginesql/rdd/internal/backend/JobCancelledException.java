package io.enginesql.rdd.internal.backend;

import io.enginesql.rdd.EngineException;

/** Thrown to the caller of a job that was cancelled. */
public final class JobCancelledException extends EngineException {
  private static final long serialVersionUID = 1L;
  private static final String CONDITION = "SPARK_JOB_CANCELLED";

  public JobCancelledException(int jobId, String reason) {
    super("[" + CONDITION + "] Job " + jobId + " was cancelled: " + reason + ".");
  }

  /** For a query that has no job under way. */
  public JobCancelledException(String reason) {
    super("[" + CONDITION + "] The query was cancelled: " + reason + ".");
  }

  @Override
  public String getCondition() {
    return CONDITION;
  }
}
