/** Small helpers that many families of functions share. */
package io.enginesql.function.internal.support;
