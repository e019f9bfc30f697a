package io.enginesql.source.file;

import io.enginesql.connector.Domain;
import java.util.List;
import java.io.Serializable;

/**
 * What a query needs from each file.
 *
 * @param columns positions in the format's schema, as are the columns of the domains
 */
public record FileScan(List<Integer> columns, List<Domain> domains, int batchRows)
    implements Serializable {}
