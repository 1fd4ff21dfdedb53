package org.lambdajs.engine.syntax.ast;

import java.util.function.Consumer;

/**
 * A node of the syntax tree. Nodes are told apart by identity: their {@code equals} walks the whole
 * subtree.
 *
 * <p>The parser bounds the depth of a tree, except along the chains that it builds in a loop: the
 * left side of {@link Expression.Binary} and {@link Expression.Logical}, the object or callee of
 * members, calls and tagged templates, and the {@code else} side of {@link Statement.If}. Walk
 * those without recursion.
 */
public interface Node {
  /** Where the node stands, without any parentheses around it. */
  Span span();

  /** Hands each direct child to {@code action}, in source order. */
  default void forEachChild(Consumer<Node> action) {}
}
