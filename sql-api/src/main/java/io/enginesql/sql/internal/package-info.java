/** The state of a session, and the running of its queries. */
package io.enginesql.sql.internal;
