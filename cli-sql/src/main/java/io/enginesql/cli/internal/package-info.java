/** The engine-sql command with its shell and sub-commands, which are also the other launchers. */
package io.enginesql.cli.internal;
