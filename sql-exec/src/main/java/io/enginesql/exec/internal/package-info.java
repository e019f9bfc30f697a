/**
 * Turns a physical plan into an RDD of batches. Stages run as soon as a later decision needs their
 * size or their rows.
 */
package io.enginesql.exec.internal;
