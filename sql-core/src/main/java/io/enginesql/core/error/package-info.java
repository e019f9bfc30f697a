/** The error that every SQL failure is, and what goes into its message. */
package io.enginesql.core.error;
