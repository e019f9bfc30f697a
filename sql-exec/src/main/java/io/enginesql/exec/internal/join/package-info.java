/**
 * Hash joins of every kind. The right side is always the one built; a join without keys is the case
 * of one key that all rows share.
 */
package io.enginesql.exec.internal.join;
