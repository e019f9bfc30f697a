/** Prints results as tables for people, and as streams of data for programs. */
package io.enginesql.cli.internal.output;
