package io.enginesql.parser.internal.statement;

import io.enginesql.parser.internal.tree.RelationNode;

/** A query or a command. */
public sealed interface Statement
    permits Statement.Query,
        NamespaceCommand,
        TableCommand,
        FunctionCommand,
        ShowCommand,
        SessionCommand {
  /** A query, with its text for views to keep. */
  record Query(RelationNode tree, String text) implements Statement {}
}
