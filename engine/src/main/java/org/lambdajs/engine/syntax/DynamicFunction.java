package org.lambdajs.engine.syntax;

import org.lambdajs.engine.syntax.ast.Function;

/**
 * A function made by one of the Function constructors.
 *
 * @param source the assembled text, to which the spans refer
 * @param function has no name node, because "anonymous" is not bound inside it
 */
public record DynamicFunction(String source, Function function) {}
