/**
 * Rows as the engine makes them and the Java objects that users see in them; and the helpers for
 * lists, small JSON documents and misspelt names that all modules share.
 */
package io.enginesql.core.internal;
