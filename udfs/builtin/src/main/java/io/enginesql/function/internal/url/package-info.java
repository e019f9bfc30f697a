/** Functions of URLs. */
package io.enginesql.function.internal.url;
