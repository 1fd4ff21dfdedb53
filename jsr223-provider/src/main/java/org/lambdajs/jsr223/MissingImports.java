package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.EvaluationException;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.module.ImportCheck;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.jsr223.option.Option;

/** Checks the imports of a script without running it. */
final class MissingImports implements Turns.Work {
  /** A node, and which of its failures the function around it handles. */
  private record Visit(Node node, boolean catchesThrow, boolean catchesRejection) {
    Visit enter(Node child) {
      if (node instanceof Function
          || (node instanceof ClassElement.Field field && !field.isStatic())) {
        return new Visit(child, false, false);
      }
      boolean isTried =
          node instanceof Statement.Try attempt
              && attempt.handler() != null
              && child == attempt.block();
      boolean isHandled =
          (node instanceof Expression.Await && catchesThrow)
              || (node instanceof Expression.Call call && child == call.callee() && handles(call));
      return new Visit(child, catchesThrow || isTried, catchesRejection || isHandled);
    }

    private static boolean handles(Expression.Call call) {
      return call.callee() instanceof Expression.Member method
          && ((method.name().equals("catch") && !call.arguments().isEmpty())
              || (method.name().equals("then") && call.arguments().size() > 1));
    }
  }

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
    Bindings scratch = engine.createBindings();
    Object tenant = engine.getContext().getAttribute(Option.TENANT.key());
    if (tenant != null) {
      scratch.put(Option.TENANT.key(), tenant);
    }
    engine.run(engine.getContext(), scratch, work);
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
    Deque<Visit> pending = new ArrayDeque<>();
    pending.add(new Visit(code.function().syntax(), false, false));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      Node node = visit.node();
      // A script that catches the failure expects that the module may be missing.
      boolean isCaught =
          node instanceof Expression.ImportCall ? visit.catchesRejection() : visit.catchesThrow();
      if (!isCaught && constantOf(specifierOf(node)) != null) {
        calls.put(node.span().start(), node);
      }
      node.forEachChild(child -> pending.add(visit.enter(child)));
    }
    calls.forEach(
        (offset, call) ->
            check.addCall(
                requireNonNull(constantOf(specifierOf(call))),
                call instanceof Expression.Call,
                Location.in(realm, fileName, code.function().source(), offset)));
  }

  private static @Nullable String constantOf(@Nullable Expression specifier) {
    if (specifier instanceof Expression.Template template && template.substitutions().isEmpty()) {
      return template.cooked().get(0);
    }
    return specifier instanceof Expression.StringLiteral literal ? literal.value() : null;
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
