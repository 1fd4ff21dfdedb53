package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Span;

/**
 * A made-up place for a direct eval, which stands for a frame that a debugger looks at. Most of
 * that frame's variables are in registers, so the eval code asks one object for every name, and has
 * copies of the hidden variables, which never change.
 */
public final class FrameSite {
  public final StaticScope scope;

  /** Must hold the object that is asked for names. */
  public final Variable names;

  /** Must hold {@code this}. */
  public final Variable self;

  public final Variable newTarget;

  /** For each other variable of the site, the one of the frame whose value it must hold. */
  public final Map<Variable, Variable> copies = new HashMap<>();

  private final FunctionScope function;

  /** {@code real} is the frame's innermost scope, or null to see only globals. */
  public FrameSite(@Nullable StaticScope real) {
    boolean strict = real != null && real.strict;
    function =
        new FunctionScope(
            FunctionScope.Form.FUNCTION,
            ScopeAnalysis.madeUp(new Span(0, 0), FunctionKind.METHOD, false, strict, List.of()),
            null,
            false);
    scope = function.body;
    names = scope.declareHidden("frame");
    scope.object = names;
    self = function.declareSelf();
    newTarget = function.declareNewTarget();
    if (real != null) {
      function.home = copy(real.function.thisOwner().home);
      copyPrivateMembers(real);
    }
    for (Variable variable : function.entry.variables()) {
      variable.capture();
    }
    names.capture();
    function.entry.depth = 1;
    scope.depth = 1;
  }

  /** The size of the scope object that the eval code closes over. */
  public int slotCount() {
    return function.entry.slotCount;
  }

  private void copyPrivateMembers(StaticScope real) {
    Map<String, PrivateMember> members = new HashMap<>();
    for (StaticScope outer = real; outer != null; outer = outer.parent) {
      for (Map.Entry<String, PrivateMember> entry : outer.privateMembers.entrySet()) {
        PrivateMember original = entry.getValue();
        PrivateMember member = new PrivateMember(requireNonNull(copy(original.symbol)));
        member.method = copy(original.method);
        member.getter = copy(original.getter);
        member.setter = copy(original.setter);
        members.putIfAbsent(entry.getKey(), member);
      }
    }
    scope.privateMembers = members;
  }

  private @Nullable Variable copy(@Nullable Variable original) {
    if (original == null) {
      return null;
    }
    Variable copy = function.entry.declareHidden(original.name);
    copies.put(copy, original);
    return copy;
  }
}
