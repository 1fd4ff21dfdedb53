package org.lambdajs.engine.syntax.grammar;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.grammar.TypeScriptStatements.Place;
import org.lambdajs.engine.syntax.lexer.Token;
import org.lambdajs.engine.syntax.typescript.EnumMembers;
import org.lambdajs.engine.syntax.typescript.MergedName;
import org.lambdajs.engine.syntax.typescript.ObjectBody;

/** Enums and namespaces, which become a variable and the call of a function that fills it. */
final class NamespaceParser extends GrammarArea {
  /** What one list of statements has declared that an enum or a namespace may add to. */
  private static final class Siblings {
    final MergedName unexported = new MergedName();
    final Set<String> declared = new HashSet<>();
    int statementsSeen;
  }

  private final TypeScript typeScript;
  private final IdentityHashMap<List<Statement>, Siblings> siblingsByList = new IdentityHashMap<>();
  private final Set<String> erasedNames = new HashSet<>();
  private final Set<String> keptNames = new HashSet<>();

  NamespaceParser(Grammar grammar, TypeScript typeScript) {
    super(grammar);
    this.typeScript = typeScript;
  }

  /** Whether this is the name of a namespace that left nothing, and of no other so far. */
  boolean hasOnlyTypes(String name) {
    return erasedNames.contains(name)
        && !keptNames.contains(name)
        && !grammar.context.names.isDeclared(name);
  }

  void addEnum(Place place, boolean isExported) {
    int start = lexer.start();
    eat(Token.CONST);
    lexer.advance();
    ObjectBody body = newBody(bindingIdentifier(), place, isExported, true);
    enumMembers(body, true);
    add(body, place, isExported, start);
  }

  /** Starts at the brace. It leaves nothing, but other enums of that name see its members. */
  void addAmbientEnum(
      Expression.Identifier name, boolean isConst, Place place, boolean isExported) {
    enumMembers(newBody(name, place, isExported, true), isConst);
  }

  private void enumMembers(ObjectBody body, boolean counts) {
    FunctionContext outer = enter();
    EnumMembers members = new EnumMembers(body);
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      int offset = lexer.start();
      String name = lexer.text();
      if (!eat(Token.STRING)) {
        propertyName();
      }
      Expression initializer = eat(Token.ASSIGN) ? grammar.expressions.assignment() : null;
      if (initializer == null && !counts) {
        members.addUnknown(name);
      } else {
        members.add(name, offset, initializer);
      }
      separator(Token.RIGHT_BRACE);
    }
    leave(outer);
  }

  /** Starts at the keyword, or at the dot before the next name of {@code A.B.C}. */
  void addNamespace(Place place, boolean isExported) {
    int start = lexer.start();
    lexer.advance();
    ObjectBody body = newBody(bindingIdentifier(), place, isExported, false);
    FunctionContext outer = enter();
    Place inside = inside(body);
    if (at(Token.DOT)) {
      addNamespace(inside, true);
    } else {
      expect(Token.LEFT_BRACE);
      while (!at(Token.RIGHT_BRACE) && !at(Token.END)) {
        typeScript.statements.addItem(inside);
      }
      expect(Token.RIGHT_BRACE);
    }
    leave(outer);
    if (body.hasValues) {
      add(body, place, isExported, start);
    } else {
      erasedNames.add(body.name.name());
      typeScript.modules.noteType(body.name.name());
    }
  }

  /** Starts at the name. It leaves nothing, but other namespaces of that name see its values. */
  void addAmbient(Place place, boolean isExported) {
    int start = lexer.start();
    String name = propertyName();
    ObjectBody body =
        newBody(new Expression.Identifier(spanFrom(start), name), place, isExported, false);
    descend();
    if (eat(Token.DOT)) {
      addAmbient(inside(body), true);
    } else {
      ambientMembers(body);
    }
    ascend();
    if (body.hasValues) {
      place.noteValue();
      if (isExported && place.namespace() != null) {
        place.namespace().noteExport(name);
      }
    }
  }

  /** A member is exported without saying so, unless there is an {@code export {...}}. */
  private void ambientMembers(ObjectBody body) {
    ObjectBody unmarked = new ObjectBody(body.name, body.name.name(), new MergedName(), false);
    boolean hasExportList = false;
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      boolean isMarked = eat(Token.EXPORT);
      if (isMarked && lexer.isWord("type") && lexer.peek().token() == Token.LEFT_BRACE) {
        lexer.advance();
      }
      if (isMarked && at(Token.LEFT_BRACE)) {
        hasExportList = true;
        typeScript.require(typeScript.types.brackets(Token.LEFT_BRACE));
      } else if (eat(Token.IMPORT)) {
        String alias = propertyName();
        expect(Token.ASSIGN);
        typeScript.require(typeScript.types.reference());
        if (isMarked) {
          body.noteExport(alias);
        }
      } else if (!eat(Token.SEMICOLON)) {
        eatWord("declare");
        typeScript.statements.ambientDeclaration(inside(isMarked ? body : unmarked), true);
      }
    }
    body.hasValues |= unmarked.hasValues;
    if (!hasExportList) {
      body.merged.addExportsOf(unmarked.merged);
    }
  }

  private static Place inside(ObjectBody body) {
    return new Place(body.statements, null, body);
  }

  private ObjectBody newBody(
      Expression.Identifier name, Place place, boolean isExported, boolean isEnum) {
    MergedName parent =
        isExported && place.namespace() != null
            ? place.namespace().merged
            : siblingsIn(place.list()).unexported;
    return new ObjectBody(
        name, typeScript.earlier.parameterFor(name), parent.child(name.name()), isEnum);
  }

  private FunctionContext enter() {
    descend();
    FunctionContext outer = grammar.context;
    grammar.context = outer.nestedFunction(FunctionKind.NORMAL, false, false);
    grammar.context.isTopLevel = true;
    return outer;
  }

  private void leave(FunctionContext outer) {
    grammar.context = outer;
    ascend();
  }

  private void add(ObjectBody body, Place place, boolean isExported, int start) {
    ObjectBody exporter = isExported ? place.namespace() : null;
    keptNames.add(body.name.name());
    if (siblingsIn(place.list()).declared.add(body.name.name())) {
      Statement.VariableDeclaration variable = declare(body.name);
      place
          .list()
          .add(
              isExported && exporter == null
                  ? typeScript.modules.exported(place, variable, start)
                  : variable);
    }
    Function function = body.toFunction(spanFrom(start), grammar.context.strict);
    typeScript.references.addBody(function, body);
    place.list().add(body.toCall(function, exporter));
    place.noteValue();
  }

  private Statement.VariableDeclaration declare(Expression.Identifier name) {
    DeclarationKind kind = grammar.depth == 0 ? DeclarationKind.VAR : DeclarationKind.LET;
    if (kind == DeclarationKind.VAR) {
      grammar.context.names.declareVar(name);
    } else {
      grammar.context.names.declareInBlock(name, DeclaredNames.Kind.LEXICAL);
    }
    Statement.Declarator declarator = new Statement.Declarator(name.span(), name, null);
    return new Statement.VariableDeclaration(name.span(), kind, List.of(declarator));
  }

  private Siblings siblingsIn(List<Statement> list) {
    Siblings siblings = siblingsByList.get(list);
    if (siblings == null) {
      siblings = new Siblings();
      siblingsByList.put(list, siblings);
    }
    for (; siblings.statementsSeen < list.size(); siblings.statementsSeen++) {
      Statement statement = list.get(siblings.statementsSeen);
      if (statement instanceof Statement.ExportDeclaration export) {
        statement = export.declaration();
      } else if (statement instanceof Statement.ExportDefaultDeclaration export) {
        statement = export.declaration();
      }
      Expression.Identifier name = ObjectBody.nameOfFunctionOrClass(statement);
      if (name != null) {
        siblings.declared.add(name.name());
      }
    }
    return siblings;
  }
}
