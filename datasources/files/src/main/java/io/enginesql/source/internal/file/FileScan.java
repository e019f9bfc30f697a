package io.enginesql.source.internal.file;

import io.enginesql.connector.Domain;
import java.io.Serializable;
import java.util.List;

/**
 * What a query needs from each file.
 *
 * @param columns positions in the format's schema, as are the columns of the domains
 */
public record FileScan(List<Integer> columns, List<Domain> domains, int batchRows)
    implements Serializable {}
