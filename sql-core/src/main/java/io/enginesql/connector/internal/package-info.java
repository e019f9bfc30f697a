/** Finds the providers on the class path, and holds rows of the driver as a table. */
package io.enginesql.connector.internal;
