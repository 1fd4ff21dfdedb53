package org.lambdajs.engine.syntax;

import java.util.Set;

/**
 * What the code around a call of {@code eval} permits in its text.
 *
 * @param inFunction whether {@code new.target} is allowed
 * @param inMethod whether {@code super.name} is allowed
 * @param inDerivedConstructor whether {@code super()} is allowed
 * @param inClassFieldInitializer whether {@code arguments} is forbidden
 * @param privateNames the visible private names, each with its {@code #}
 */
public record EvalContext(
    boolean strict,
    boolean inFunction,
    boolean inMethod,
    boolean inDerivedConstructor,
    boolean inClassFieldInitializer,
    Set<String> privateNames) {
  /** The context of an indirect eval. */
  public static final EvalContext GLOBAL =
      new EvalContext(false, false, false, false, false, Set.of());
}
