/**
 * Turns SQL text into syntax trees. {@link io.enginesql.parser.internal.EngineParser} is the way
 * in; the trees are in the sub-packages. Nothing here looks up a name.
 */
package io.enginesql.parser.internal;
