package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ImportCheck;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Statement;

/** Checks the imports of a script without running it. */
final class MissingImports implements Session.Work {
  private final ParsedText code;
  private final String fileName;
  private final boolean hasRequire;
  private final List<EvaluationException> failures = new ArrayList<>();

  private MissingImports(ParsedText code, String fileName, boolean hasRequire) {
    this.code = code;
    this.fileName = fileName;
    this.hasRequire = hasRequire;
  }

  static List<EvaluationException> find(LambdaJsEngine engine, ParsedText code, String fileName)
      throws ScriptException {
    boolean hasRequire =
        engine.settings.commonJs && code.function().freeVariables().contains("require");
    MissingImports work = new MissingImports(code, fileName, hasRequire);
    engine.run(engine.getContext(), engine.createBindings(), work);
    return List.copyOf(work.failures);
  }

  @Override
  public @Nullable Object perform(Session session) {
    ImportCheck check = new ImportCheck(session.realm);
    if (code.module() != null) {
      check.addModule(fileName, code.module());
    }
    addCalls(check, session.realm);
    for (ThrownValue failure : check.failures()) {
      failures.add(ScriptFailure.of(session, failure));
    }
    return null;
  }

  private void addCalls(ImportCheck check, Realm realm) {
    Map<Integer, Node> calls = new TreeMap<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(code.function().syntax()));
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (specifierOf(node) instanceof Expression.StringLiteral) {
        calls.put(node.span().start(), node);
      }
      // A script that catches the failure expects that the module may be missing.
      Node guarded =
          node instanceof Statement.Try attempt && attempt.handler() != null
              ? attempt.block()
              : null;
      node.forEachChild(
          child -> {
            if (child != guarded) {
              pending.add(child);
            }
          });
    }
    calls.forEach(
        (offset, call) ->
            check.addCall(
                ((Expression.StringLiteral) requireNonNull(specifierOf(call))).value(),
                call instanceof Expression.Call,
                Location.in(realm, fileName, code.function().source(), offset)));
  }

  private @Nullable Expression specifierOf(Node node) {
    if (hasRequire
        && node instanceof Expression.Call call
        && call.callee() instanceof Expression.Identifier callee
        && callee.name().equals("require")
        && call.arguments().size() == 1) {
      return call.arguments().get(0);
    }
    return node instanceof Expression.ImportCall call ? call.specifier() : null;
  }
}
