package org.lambdajs.engine.syntax.ast;

/** What may stand first between the parentheses of a {@code for} statement. */
public sealed interface ForHead extends Node
    permits Expression, Pattern, Statement.VariableDeclaration {}
