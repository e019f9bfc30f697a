/**
 * The operators that handle each batch by itself and hold nothing: filter, project, unnest, expand
 * and limit.
 */
package io.enginesql.exec.internal.stream;
