/**
 * Finds and packs the code that executors need: jars, folders of classes, and JShell's snippets.
 */
package io.enginesql.cluster.internal.ship;
