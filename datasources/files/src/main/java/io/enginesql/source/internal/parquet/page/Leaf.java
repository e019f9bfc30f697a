package io.enginesql.source.internal.parquet.page;

import io.enginesql.types.DataType;
import io.enginesql.vector.FlatVector;
import java.util.function.UnaryOperator;
import org.apache.parquet.format.SchemaElement;

/**
 * A primitive column as a query reads it.
 *
 * @param index its position among the chunks of a row group
 * @param definition the definition level of a value that is present
 * @param repetition the number of lists around it
 * @param type what {@code conversion} makes of its physical values
 */
public record Leaf(
    int index,
    SchemaElement element,
    int definition,
    int repetition,
    DataType type,
    UnaryOperator<FlatVector> conversion) {}
