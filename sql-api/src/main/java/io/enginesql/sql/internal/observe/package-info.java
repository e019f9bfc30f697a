/** Tells listeners and observations what came of each action. */
package io.enginesql.sql.internal.observe;
