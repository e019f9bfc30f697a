package io.enginesql.parser.internal.statement;

import io.enginesql.parser.internal.tree.ExpressionNode;

/** An expression, with its text for a catalog to keep. */
public record WrittenExpression(ExpressionNode tree, String text) {}
