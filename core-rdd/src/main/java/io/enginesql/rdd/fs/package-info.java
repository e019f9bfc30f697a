/** File systems: what a connector implements to add a URI scheme. */
@PublicApi
package io.enginesql.rdd.fs;

import io.enginesql.annotation.PublicApi;
