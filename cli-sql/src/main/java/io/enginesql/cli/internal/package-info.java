/** The engine-sql command. */
package io.enginesql.cli.internal;
