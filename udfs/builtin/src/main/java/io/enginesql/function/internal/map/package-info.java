/** Functions of maps. */
package io.enginesql.function.internal.map;
