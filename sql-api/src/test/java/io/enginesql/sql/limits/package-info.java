/** Tests of the guarantees and limits in the manual. */
package io.enginesql.sql.limits;
