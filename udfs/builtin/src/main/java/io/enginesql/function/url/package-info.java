/** Functions of URLs. */
package io.enginesql.function.url;
