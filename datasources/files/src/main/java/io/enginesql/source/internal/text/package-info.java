/**
 * Text in any charset as blocks of whole UTF-8 lines, on which CSV and JSON build, and the format
 * {@code text}.
 */
package io.enginesql.source.internal.text;
