package io.enginesql.cli.internal.output;

/** The ways to print a result. */
public enum Format {
  TABLE,
  /** Values as they are, separated by tabs, without a header. */
  PLAIN,
  CSV,
  /** CSV that a spreadsheet reads as UTF-8, and in which it finds no formula. */
  EXCEL,
  TSV,
  JSON,
  MARKDOWN
}
