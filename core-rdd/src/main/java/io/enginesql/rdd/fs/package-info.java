/** File systems and stream compression: what a connector implements to add a URI scheme. */
package io.enginesql.rdd.fs;
