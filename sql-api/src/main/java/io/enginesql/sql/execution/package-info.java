/** What a program may know of a query's plan and of its run. */
@PublicApi
package io.enginesql.sql.execution;

import io.enginesql.annotation.PublicApi;
