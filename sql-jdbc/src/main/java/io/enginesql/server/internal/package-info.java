/** A server for the HiveServer2 protocol. */
package io.enginesql.server.internal;
