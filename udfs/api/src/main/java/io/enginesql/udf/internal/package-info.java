/** What the planner and the built-in functions share beyond the interfaces for plugins. */
package io.enginesql.udf.internal;
