/** Functions of maps. */
package io.enginesql.function.map;
