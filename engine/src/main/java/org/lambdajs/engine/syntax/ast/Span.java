package org.lambdajs.engine.syntax.ast;

/** A range of the source text in chars; {@code end} is exclusive. */
public record Span(int start, int end) {}
