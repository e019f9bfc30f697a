/** Windows, and the kinds of function that users write. */
package io.enginesql.sql.expressions;
