package io.enginesql.rdd.internal.backend;

import java.util.Map;

/** A job's number, and the local properties of the thread that started it. */
public record JobDescription(int id, Map<String, String> properties) {
  public static final String GROUP = "spark.jobGroup.id";
  public static final String DESCRIPTION = "spark.job.description";
  public static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
  public static final String TAGS = "spark.job.tags";

  /** The id of the SQL query that the job works for, if queries are reported. */
  public static final String QUERY = "spark.sql.execution.id";
}
