package io.enginesql.parser.statement;

import io.enginesql.parser.tree.ExpressionNode;

/** An expression, with its text for a catalog to keep. */
public record WrittenExpression(ExpressionNode tree, String text) {}
