/**
 * The calendar, time zones, and the text of dates, times and intervals. It declares no function;
 * those are in {@code datetime}.
 */
package io.enginesql.function.internal.calendar;
