package org.lambdajs.engine.syntax.grammar;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.DeclarationKind;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.Span;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.grammar.TypeScriptStatements.Place;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;
import org.lambdajs.engine.syntax.typescript.ObjectBody;
import org.lambdajs.engine.syntax.typescript.References;

/** The imports and exports of TypeScript. Those that carry only types leave nothing. */
final class TypeScriptModules extends GrammarArea {
  private final TypeScript typeScript;

  /** The types of the top level, any of which may be the name of a value too. */
  private final Set<String> typeNames = new HashSet<>();

  private final Set<String> ambientValues = new HashSet<>();
  private final Set<List<Statement>> listsWithImports =
      Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean importsOrExports;
  private boolean hasCommonJsSyntax;

  TypeScriptModules(Grammar grammar, TypeScript typeScript) {
    super(grammar);
    this.typeScript = typeScript;
  }

  /** Whether TypeScript makes an ES module of a text that parsed as a script. */
  boolean isEsModule() {
    return importsOrExports && !hasCommonJsSyntax;
  }

  void noteType(String name) {
    if (grammar.depth == 0) {
      typeNames.add(name);
    }
  }

  void noteAmbientValue(String name) {
    if (grammar.depth == 0) {
      ambientValues.add(name);
    }
  }

  private boolean isOnlyAType(String name) {
    return typeNames.contains(name)
        && !ambientValues.contains(name)
        && !grammar.context.names.isDeclared(name);
  }

  void addImport(Place place) {
    Lexer next = lexer.peek();
    boolean hasNames = next.token() != Token.STRING;
    if (next.token() == Token.IDENTIFIER && next.peek().token() == Token.ASSIGN) {
      Statement.VariableDeclaration alias = alias();
      Expression.Identifier name = (Expression.Identifier) alias.declarators().get(0).target();
      typeScript.references.addImport(alias, name.name());
      listsWithImports.add(place.list());
      place.list().add(alias);
    } else if (next.isWord("type") && atTypeImport(next.peek())) {
      skipTypeImport();
    } else {
      typeScript.statements.addJavaScript(place);
      List<Statement> list = place.list();
      if (hasNames && list.get(list.size() - 1) instanceof Statement.Import imports) {
        for (Statement.ImportSpecifier specifier : imports.specifiers()) {
          typeScript.references.addImport(specifier, specifier.local().name());
        }
        listsWithImports.add(list);
        if (imports.specifiers().isEmpty()) {
          list.remove(list.size() - 1);
        }
      }
    }
  }

  /** {@code import type from "a"} imports a value that is named type. */
  private static boolean atTypeImport(Lexer afterType) {
    return afterType.token() != Token.COMMA
        && !(afterType.isWord("from") && afterType.peek().token() == Token.STRING);
  }

  private void skipTypeImport() {
    importsOrExports = true;
    lexer.advance();
    lexer.advance();
    if (eat(Token.LEFT_BRACE)) {
      while (!eat(Token.RIGHT_BRACE)) {
        noteType(specifier());
      }
    } else {
      if (eat(Token.STAR)) {
        expectWord("as");
      }
      noteType(uncheckedIdentifier().name());
      if (eat(Token.ASSIGN)) {
        typeScript.require(typeScript.types.reference());
        typeScript.require(!at(Token.LEFT_PAREN) || typeScript.types.brackets(Token.LEFT_PAREN));
        semicolon();
        return;
      }
    }
    expectWord("from");
    skipRequest();
  }

  private void skipRequest() {
    new ModuleParser(grammar).request();
    semicolon();
  }

  /** Passes {@code a} or {@code a as b} with its comma, and gives the last name. */
  private String specifier() {
    String name;
    do {
      name = lexer.text();
      if (!eat(Token.STRING)) {
        propertyName();
      }
    } while (eatWord("as"));
    separator(Token.RIGHT_BRACE);
    return name;
  }

  /** Passes {@code type a} or {@code type a as b}. With one or three words, type is a name. */
  boolean skipTypeSpecifier(boolean isImport) {
    if (!lexer.isWord("type")) {
      return false;
    }
    int words = 1;
    for (Lexer at = lexer.peek(); words < 4 && at.token().startsPropertyKey(); at = at.peek()) {
      words++;
    }
    if (words % 2 == 1) {
      return false;
    }
    lexer.advance();
    String name = specifier();
    if (isImport) {
      noteType(name);
    }
    return true;
  }

  /** {@code import a = b.c} or {@code import a = require("b")}. */
  private Statement.VariableDeclaration alias() {
    int start = lexer.start();
    lexer.advance();
    Expression.Identifier name = bindingIdentifier();
    expect(Token.ASSIGN);
    int valueStart = lexer.start();
    Expression value = grammar.calls.chain(reference(identifierReference()), valueStart, true);
    DeclarationKind kind = DeclarationKind.VAR;
    if (value instanceof Expression.Call) {
      hasCommonJsSyntax = true;
      kind = DeclarationKind.CONST;
      grammar.context.names.declareInBlock(name, DeclaredNames.Kind.LEXICAL);
    } else {
      grammar.context.names.declareVar(name);
    }
    Statement.Declarator declarator =
        new Statement.Declarator(spanFrom(name.span().start()), name, value);
    semicolon();
    return new Statement.VariableDeclaration(spanFrom(start), kind, List.of(declarator));
  }

  void addExport(Place place) {
    importsOrExports |= place.namespace() == null;
    int start = lexer.start();
    lexer.advance();
    if (skipTypeExport()) {
      return;
    }
    if (at(Token.ASSIGN)) {
      place.list().add(exportAssignment(start));
    } else if (at(Token.IMPORT)) {
      addExportedAlias(place, start);
    } else if (!typeScript.statements.addDeclaration(place, true)) {
      if (place.namespace() != null) {
        addToNamespace(place.namespace());
      } else {
        // From the keyword itself, so that its comment is not read again.
        lexer.rewind(start);
        typeScript.statements.addJavaScript(place);
      }
    }
  }

  private boolean skipTypeExport() {
    if (at(Token.DEFAULT) && lexer.peek().isWord("interface")) {
      lexer.advance();
      return typeScript.statements.skipTypeDeclaration();
    }
    if (eatWord("as")) {
      expectWord("namespace");
      propertyName();
      semicolon();
      return true;
    }
    Token next = lexer.isWord("type") ? lexer.peek().token() : Token.END;
    if (next != Token.LEFT_BRACE && next != Token.STAR) {
      return false;
    }
    lexer.advance();
    if (!eat(Token.STAR)) {
      typeScript.require(typeScript.types.brackets(Token.LEFT_BRACE));
    } else if (eatWord("as") && !eat(Token.STRING)) {
      propertyName();
    }
    if (eatWord("from")) {
      skipRequest();
    } else {
      semicolon();
    }
    return true;
  }

  private Statement exportAssignment(int start) {
    if (grammar.isModule) {
      throw new ParseException(
          "'export =' is only valid in CommonJS, and this is an ES module; write 'export default'",
          start);
    }
    hasCommonJsSyntax = true;
    int position = lexer.start();
    Span head = take();
    Expression module = new Expression.Identifier(head, "module");
    Pattern target =
        new Pattern.Target(head, new Expression.Member(head, module, "exports", false, position));
    Expression value = grammar.expressions.assignment();
    Expression assignment = new Expression.Assignment(spanFrom(start), target, value, position);
    semicolon();
    return new Statement.ExpressionStatement(spanFrom(start), assignment);
  }

  private void addExportedAlias(Place place, int start) {
    Statement.VariableDeclaration alias = alias();
    Statement.Declarator declarator = alias.declarators().get(0);
    Expression.Identifier first = References.firstName(requireNonNull(declarator.initializer()));
    if (first != null && typeScript.namespaces.hasOnlyTypes(first.name())) {
      return;
    }
    place.noteValue();
    if (place.namespace() != null) {
      place.namespace().addExported(alias);
    } else {
      place.list().add(exported(place, alias, start));
    }
  }

  /** A declaration of one variable, as an export of the module. */
  Statement exported(Place place, Statement.VariableDeclaration declaration, int start) {
    if (place.module() == null) {
      throw new ParseException(grammar.statements.misplacedExport(), start);
    }
    Expression.Identifier name = (Expression.Identifier) declaration.declarators().get(0).target();
    place.module().addExport(name.name(), name.span().start());
    return new Statement.ExportDeclaration(declaration.span(), declaration);
  }

  private void addToNamespace(ObjectBody namespace) {
    typeScript.statements.skipAbstract();
    if (!grammar.declarations.atExportable()) {
      throw expected("a declaration after export in a namespace");
    }
    Statement declaration = grammar.statements.item();
    if (!(declaration instanceof Statement.Empty)) {
      namespace.hasValues = true;
      namespace.addExported(declaration);
    }
  }

  /** An export may precede the declaration that shows it to be a type, so this comes last. */
  void dropTypeExports(List<Statement> items, List<Statement.ExportSpecifier> localExports) {
    dropTypes(localExports);
    List<Statement> all = List.copyOf(items);
    items.clear();
    for (Statement item : all) {
      if (item instanceof Statement.ExportNamed exports && exports.request() == null) {
        dropTypes(exports.specifiers());
      }
      boolean isErased =
          (item instanceof Statement.ExportNamed exports && exports.specifiers().isEmpty())
              || (item instanceof Statement.ExportDefaultExpression export
                  && export.expression() instanceof Expression.Identifier name
                  && isOnlyAType(name.name()));
      if (!isErased) {
        items.add(item);
      }
    }
  }

  private void dropTypes(List<Statement.ExportSpecifier> specifiers) {
    if (!specifiers.isEmpty() && !typeNames.isEmpty()) {
      specifiers.removeIf(specifier -> isOnlyAType(specifier.local()));
    }
  }

  /** An import that no expression uses may be a type, which the other module does not export. */
  void dropUnusedImports() {
    References references = typeScript.references;
    for (List<Statement> list : listsWithImports) {
      List<Statement> all = List.copyOf(list);
      list.clear();
      for (Statement item : all) {
        boolean isUnused =
            item instanceof Statement.Import imports
                ? imports.specifiers().removeIf(references::isUnusedImport)
                    && imports.specifiers().isEmpty()
                : references.isUnusedImport(item);
        if (!isUnused) {
          list.add(item);
        }
      }
    }
  }
}
