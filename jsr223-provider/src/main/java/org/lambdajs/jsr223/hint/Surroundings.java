package org.lambdajs.jsr223.hint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.scope.BoundNames;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.error.Location;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ParseOptions;
import org.lambdajs.engine.syntax.Parser;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.PropertyKey;
import org.lambdajs.engine.syntax.ast.Statement;

/** What the source text says around the place of an error. */
final class Surroundings {
  /** The text is parsed again for each error that reaches the host, so libraries are left out. */
  private static final int MAX_LENGTH = 1 << 15;

  /** The variables in scope at the place. */
  final Set<String> declared = new HashSet<>();

  /** Those of them that are no globals. */
  final Set<String> locals = new HashSet<>();

  /** Every variable that the text names. */
  final Set<String> mentioned = new HashSet<>();

  /** Every property that the text names. */
  final Set<String> properties = new HashSet<>();

  /** The property read at the place, if that is one. */
  Expression.@Nullable Member member;

  private final String text;
  private final int offset;
  private boolean isModule;

  /** A node, with the innermost function and the innermost block or function around it. */
  private record Visit(Node node, Node function, Node block) {}

  Surroundings(Location place) {
    text = place.source().text();
    offset = place.offset();
    Node program =
        text.length() > MAX_LENGTH
            ? null
            : parse(text, Parser.isTypeScript(place.scriptName()) && !place.source().isDynamic());
    if (program != null) {
      isModule =
          (program instanceof Program whole && whole.isModule())
              || place.scriptName().endsWith(".mjs")
              || place.scriptName().endsWith(".mts");
      walk(program);
    }
  }

  private static @Nullable Node parse(String text, boolean isTyped) {
    Headroom.require();
    ParseOptions options = isTyped ? ParseOptions.DEFAULT.withTypeScript() : ParseOptions.DEFAULT;
    Parser parser = new Parser(isTyped ? options : options.withExtensions());
    try {
      return parser.parseScript(text);
    } catch (ParseException notScript) {
      try {
        return new Parser(options).parseModule(text);
      } catch (ParseException notModule) {
        return parseBody(parser, text);
      }
    }
  }

  private static @Nullable Node parseBody(Parser parser, String text) {
    try {
      return parser.parseFunctionBody(text, List.of(), text.contains("await"));
    } catch (ParseException notBody) {
      return null;
    }
  }

  private void walk(Node program) {
    Deque<Visit> pending = new ArrayDeque<>();
    pending.push(new Visit(program, program, program));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      note(visit);
      Node function = visit.node instanceof Function ? visit.node : visit.function;
      Node block = opensScope(visit.node) ? visit.node : visit.block;
      visit.node.forEachChild(child -> pending.push(new Visit(child, function, block)));
    }
  }

  private static boolean opensScope(Node node) {
    return node instanceof Function
        || node instanceof Statement.Block
        || node instanceof Statement.Switch
        || node instanceof Statement.For
        || node instanceof Statement.ForIn
        || node instanceof Statement.ForOf;
  }

  private void note(Visit visit) {
    Node node = visit.node;
    if (node instanceof Expression.Identifier identifier) {
      mentioned.add(identifier.name());
    } else if (node instanceof PropertyKey.Named key) {
      properties.add(key.name());
    } else if (node instanceof Expression.Member read) {
      properties.add(read.name());
      member = read.position() == offset ? read : member;
    } else if (node instanceof Statement.VariableDeclaration variables) {
      boolean isHoisted = variables.kind().keyword().equals("var");
      declare(BoundNames.of(variables), isHoisted ? visit.function : visit.block);
    } else if (node instanceof Statement.FunctionDeclaration
        || node instanceof Statement.ClassDeclaration) {
      declare(BoundNames.of((Statement) node), visit.block);
    } else if (node instanceof Statement.ImportSpecifier imported) {
      declare(imported.local(), visit.block);
    } else if (node instanceof Statement.CatchClause clause) {
      declare(clause.parameter(), clause);
    } else if (node instanceof Function function) {
      for (PatternElement parameter : function.parameters()) {
        declare(parameter.target(), function);
      }
      declare(function.rest(), function);
    }
  }

  private void declare(@Nullable Pattern pattern, Node scope) {
    if (pattern != null) {
      declare(BoundNames.of(pattern).stream().map(Expression.Identifier::name).toList(), scope);
    }
  }

  private void declare(List<String> names, Node scope) {
    if (scope.span().start() <= offset && offset < scope.span().end()) {
      declared.addAll(names);
      if (isModule || !(scope instanceof Program)) {
        locals.addAll(names);
      }
    }
  }

  String textOf(Node node) {
    return text.substring(node.span().start(), node.span().end());
  }

  /** The names of an expression such as {@code order.customer}, if it starts at a global. */
  @Nullable List<String> globalPath(Expression expression) {
    List<String> path = new ArrayList<>();
    Expression link = expression;
    for (; link instanceof Expression.Member read; link = read.object()) {
      path.add(0, read.name());
    }
    if (link instanceof Expression.Identifier root && !locals.contains(root.name())) {
      path.add(0, root.name());
      return path;
    }
    return null;
  }
}
