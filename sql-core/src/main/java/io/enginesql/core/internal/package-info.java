/** Rows as the engine makes them, and the Java objects that users see in them. */
package io.enginesql.core.internal;
