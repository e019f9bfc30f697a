/** What a program may know of a query's plan and of its run. */
package io.enginesql.sql.execution;
