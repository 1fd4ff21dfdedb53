package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.ModuleRequest;
import org.lambdajs.engine.syntax.ast.Program;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Token;

/** #sec-modules: the top level of a module, with its imports and exports. */
final class ModuleParser extends GrammarArea {
  private final Set<String> exportedNames = new HashSet<>();

  /** Checked at the end, because an export may precede the declaration. */
  private final List<Statement.ExportSpecifier> localExports = new ArrayList<>();

  ModuleParser(Grammar grammar) {
    super(grammar);
  }

  List<Statement> items() {
    List<Statement> items = new ArrayList<>();
    TypeScript typeScript = grammar.typeScript;
    while (!at(Token.END)) {
      if (typeScript == null) {
        items.add(item());
      } else {
        typeScript.statements.addItem(items, this);
      }
    }
    if (typeScript != null) {
      typeScript.modules.dropTypeExports(items, localExports);
    }
    for (Statement.ExportSpecifier export : localExports) {
      if (!grammar.context.names.isDeclared(export.local())) {
        throw new ParseException(
            "Export '" + export.local() + "' is not defined in module", export.span().start());
      }
    }
    return items;
  }

  Statement item() {
    if (at(Token.EXPORT)) {
      return export();
    }
    return atImportDeclaration() ? importDeclaration() : grammar.statements.item();
  }

  static boolean importsOrExports(Program module) {
    for (Statement item : module.body()) {
      if (item instanceof Statement.Import
          || item instanceof Statement.ExportDeclaration
          || item instanceof Statement.ExportDefaultDeclaration
          || item instanceof Statement.ExportDefaultExpression
          || item instanceof Statement.ExportNamed
          || item instanceof Statement.ExportAll) {
        return true;
      }
    }
    return false;
  }

  private boolean atImportDeclaration() {
    if (!at(Token.IMPORT)) {
      return false;
    }
    Token next = lexer.peek().token();
    return next != Token.LEFT_PAREN && next != Token.DOT;
  }

  private Statement importDeclaration() {
    int start = lexer.start();
    lexer.advance();
    List<Statement.ImportSpecifier> specifiers = new ArrayList<>();
    if (!at(Token.STRING)) {
      boolean hasDefault = at(Token.IDENTIFIER);
      if (hasDefault) {
        specifiers.add(importBinding(lexer.start(), "default"));
      }
      if (!hasDefault || eat(Token.COMMA)) {
        addNamespaceOrNamedImports(specifiers);
      }
      expectWord("from");
    }
    ModuleRequest request = request();
    semicolon();
    return new Statement.Import(spanFrom(start), request, specifiers);
  }

  private void addNamespaceOrNamedImports(List<Statement.ImportSpecifier> specifiers) {
    int start = lexer.start();
    if (eat(Token.STAR)) {
      expectWord("as");
      specifiers.add(importBinding(start, null));
      return;
    }
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (grammar.typeScript != null && grammar.typeScript.modules.skipTypeSpecifier(true)) {
        continue;
      }
      int specifierStart = lexer.start();
      String imported = lexer.text();
      if (at(Token.STRING) || lexer.peek().isWord("as")) {
        imported = exportName();
        expectWord("as");
      }
      specifiers.add(importBinding(specifierStart, imported));
      separator(Token.RIGHT_BRACE);
    }
  }

  private Statement.ImportSpecifier importBinding(int start, @Nullable String imported) {
    Expression.Identifier local = bindingIdentifier();
    grammar.context.names.declareInBlock(local, DeclaredNames.Kind.LEXICAL);
    return new Statement.ImportSpecifier(spanFrom(start), imported, local);
  }

  ModuleRequest request() {
    int start = lexer.start();
    String specifier = string();
    List<ModuleRequest.Attribute> attributes = new ArrayList<>();
    if (eat(Token.WITH)) {
      Set<String> keys = new HashSet<>();
      expect(Token.LEFT_BRACE);
      while (!eat(Token.RIGHT_BRACE)) {
        int keyStart = lexer.start();
        String key = at(Token.STRING) ? string() : propertyName();
        if (!keys.add(key)) {
          throw new ParseException("Duplicate import attribute '" + key + "'", keyStart);
        }
        expect(Token.COLON);
        attributes.add(new ModuleRequest.Attribute(key, string()));
        separator(Token.RIGHT_BRACE);
      }
    }
    return new ModuleRequest(spanFrom(start), specifier, attributes);
  }

  private String string() {
    if (!at(Token.STRING)) {
      throw expected("a string");
    }
    String value = lexer.text();
    takeLiteral();
    return value;
  }

  private String exportName() {
    if (!at(Token.STRING)) {
      return propertyName();
    }
    String name = lexer.text();
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      if (Character.getType(name.codePointAt(i)) == Character.SURROGATE) {
        throw error("The name of an export can't contain an unpaired surrogate");
      }
    }
    return string();
  }

  private Statement export() {
    int start = lexer.start();
    lexer.advance();
    if (at(Token.DEFAULT)) {
      return exportDefault(start);
    }
    if (at(Token.STAR)) {
      return exportAll(start);
    }
    return at(Token.LEFT_BRACE) ? exportNamed(start) : exportDeclaration(start);
  }

  private Statement exportDefault(int start) {
    int keyword = take().start();
    skipAbstract();
    if (at(Token.FUNCTION) || at(Token.CLASS) || atAsyncFunction()) {
      Statement declaration =
          at(Token.CLASS)
              ? new ClassParser(grammar).declaration(false)
              : grammar.functions.declaration(false);
      if (declaration instanceof Statement.Empty) {
        return declaration;
      }
      addExport("default", keyword);
      return new Statement.ExportDefaultDeclaration(spanFrom(start), declaration);
    }
    addExport("default", keyword);
    Expression expression = grammar.expressions.assignment();
    semicolon();
    return new Statement.ExportDefaultExpression(spanFrom(start), expression);
  }

  private Statement exportAll(int start) {
    lexer.advance();
    String exported = null;
    if (eatWord("as")) {
      int nameStart = lexer.start();
      exported = exportName();
      addExport(exported, nameStart);
    }
    expectWord("from");
    ModuleRequest request = request();
    semicolon();
    return new Statement.ExportAll(spanFrom(start), exported, request);
  }

  private Statement exportNamed(int start) {
    lexer.advance();
    List<Statement.ExportSpecifier> specifiers = new ArrayList<>();
    ParseException errorIfLocal = null;
    while (!eat(Token.RIGHT_BRACE)) {
      if (grammar.typeScript != null && grammar.typeScript.modules.skipTypeSpecifier(false)) {
        continue;
      }
      int specifierStart = lexer.start();
      if (errorIfLocal == null && !at(Token.IDENTIFIER)) {
        errorIfLocal = expected("the name of a variable, or 'from' after the list");
      }
      String local = exportName();
      String exported = eatWord("as") ? exportName() : local;
      addExport(exported, specifierStart);
      specifiers.add(new Statement.ExportSpecifier(spanFrom(specifierStart), local, exported));
      separator(Token.RIGHT_BRACE);
    }
    ModuleRequest request = eatWord("from") ? request() : null;
    if (request == null) {
      if (errorIfLocal != null) {
        throw errorIfLocal;
      }
      localExports.addAll(specifiers);
    }
    semicolon();
    return new Statement.ExportNamed(spanFrom(start), specifiers, request);
  }

  private void skipAbstract() {
    if (grammar.typeScript != null) {
      grammar.typeScript.statements.skipAbstract();
    }
  }

  private Statement exportDeclaration(int start) {
    skipAbstract();
    if (!grammar.declarations.atExportable()) {
      throw expected("a declaration, 'default', '*' or '{' after export");
    }
    Statement declaration = grammar.statements.item();
    if (declaration instanceof Statement.Empty) {
      return declaration;
    }
    List<Expression.Identifier> names = new ArrayList<>();
    if (declaration instanceof Statement.VariableDeclaration variables) {
      for (Statement.Declarator declarator : variables.declarators()) {
        PatternParser.addBoundNames(declarator.target(), names);
      }
    } else if (declaration instanceof Statement.FunctionDeclaration function) {
      PatternParser.addBoundNames(function.function().name(), names);
    } else {
      PatternParser.addBoundNames(
          ((Statement.ClassDeclaration) declaration).definition().name(), names);
    }
    for (Expression.Identifier name : names) {
      addExport(name.name(), name.span().start());
    }
    return new Statement.ExportDeclaration(spanFrom(start), declaration);
  }

  void addExport(String name, int offset) {
    if (!exportedNames.add(name)) {
      throw new ParseException("Duplicate export of '" + name + "'", offset);
    }
  }
}
