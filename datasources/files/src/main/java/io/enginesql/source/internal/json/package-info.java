/** JSON files: a value on each line, or one document. */
package io.enginesql.source.internal.json;
