package org.lambdajs.engine.syntax.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Statement;
import org.lambdajs.engine.syntax.lexer.Lexer;
import org.lambdajs.engine.syntax.lexer.Token;
import org.lambdajs.engine.syntax.typescript.ObjectBody;
import org.lambdajs.engine.syntax.typescript.TypeSkipper;

/** The declarations of TypeScript, each of which leaves any number of statements. */
final class TypeScriptStatements extends GrammarArea {
  /**
   * The list that statements go to.
   *
   * @param module if it is the top level of one
   * @param namespace if it is the body of one
   */
  record Place(
      List<Statement> list, @Nullable ModuleParser module, @Nullable ObjectBody namespace) {
    void noteValue() {
      if (namespace != null) {
        namespace.hasValues = true;
      }
    }
  }

  private final TypeScript typeScript;
  private final TypeSkipper types;

  TypeScriptStatements(Grammar grammar, TypeScript typeScript) {
    super(grammar);
    this.typeScript = typeScript;
    this.types = typeScript.types;
  }

  void addItem(List<Statement> list, @Nullable ModuleParser module) {
    addItem(new Place(list, module, null));
  }

  void addItem(Place place) {
    if (at(Token.EXPORT)) {
      typeScript.modules.addExport(place);
    } else if (at(Token.IMPORT)) {
      typeScript.modules.addImport(place);
    } else if (!addDeclaration(place, false)) {
      addJavaScript(place);
    }
  }

  /**
   * Adds what the grammar of JavaScript reads here, unless that is the signature of an overload.
   */
  void addJavaScript(Place place) {
    skipAbstract();
    boolean isEmpty = at(Token.SEMICOLON);
    Statement item = place.module() != null ? place.module().item() : grammar.statements.item();
    if (isEmpty || !(item instanceof Statement.Empty)) {
      place.list().add(item);
      place.noteValue();
    }
  }

  void skipAbstract() {
    if (lexer.isWord("abstract") && nextOnLine() == Token.CLASS) {
      lexer.advance();
    }
  }

  /** Ends the signature of an overload, and gives the empty statement that stands for it. */
  Statement overload(int start) {
    if (!atStatementEnd()) {
      throw expected("'{'");
    }
    semicolon();
    if (!at(Token.FUNCTION) && !at(Token.EXPORT) && !atAsyncFunction()) {
      throw new ParseException(
          "A function without a body must be followed by its implementation, or start with 'declare'",
          start);
    }
    return new Statement.Empty(spanFrom(start));
  }

  private Token nextOnLine() {
    Lexer next = lexer.peek();
    return next.newlineBefore() ? Token.END : next.token();
  }

  /** Returns false if no declaration that only TypeScript has starts here. */
  boolean addDeclaration(Place place, boolean isExported) {
    if (atEnum()) {
      typeScript.namespaces.addEnum(place, isExported);
    } else if (atNamespace()) {
      typeScript.namespaces.addNamespace(place, isExported);
    } else if (lexer.isWord("declare") && atAmbientDeclaration()) {
      lexer.advance();
      ambientDeclaration(place, isExported);
    } else {
      return skipTypeDeclaration();
    }
    return true;
  }

  private boolean atEnum() {
    return at(Token.ENUM) || (at(Token.CONST) && lexer.peek().token() == Token.ENUM);
  }

  private boolean atNamespace() {
    return (lexer.isWord("namespace") || lexer.isWord("module"))
        && nextOnLine() == Token.IDENTIFIER;
  }

  /** Passes a type alias or an interface, if one starts here. */
  boolean skipTypeDeclaration() {
    boolean isAlias = lexer.isWord("type");
    if ((!isAlias && !lexer.isWord("interface")) || nextOnLine() != Token.IDENTIFIER) {
      return false;
    }
    Lexer name = lexer.peek();
    if ((name.isWord("as") || name.isWord("satisfies")) && name.peek().token().isWord()) {
      return false;
    }
    lexer.advance();
    typeScript.modules.noteType(propertyName());
    typeScript.typeParameters();
    if (isAlias) {
      expect(Token.ASSIGN);
      typeScript.require(types.type());
      semicolon();
    } else {
      if (eat(Token.EXTENDS)) {
        supertypes();
      }
      typeScript.require(types.members());
    }
    return true;
  }

  void supertypes() {
    do {
      typeScript.require(types.reference());
    } while (eat(Token.COMMA));
  }

  private boolean atAmbientDeclaration() {
    return switch (nextOnLine()) {
      case VAR, CONST, FUNCTION, CLASS, ENUM -> true;
      case IDENTIFIER -> !lexer.peek().isWord("as") && !lexer.peek().isWord("satisfies");
      default -> false;
    };
  }

  /** What follows {@code declare} says what exists elsewhere, and leaves nothing. */
  void ambientDeclaration(Place place, boolean isExported) {
    if (skipTypeDeclaration()) {
      return;
    }
    if (lexer.isWord("namespace") || lexer.isWord("module") || lexer.isWord("global")) {
      ambientNamespace(place, isExported);
      return;
    }
    place.noteValue();
    ObjectBody exporter = isExported ? place.namespace() : null;
    skipAbstract();
    if (atEnum()) {
      boolean isConst = eat(Token.CONST);
      lexer.advance();
      typeScript.namespaces.addAmbientEnum(ambientName(exporter), isConst, place, isExported);
      return;
    }
    if (at(Token.CLASS)) {
      lexer.advance();
      ambientName(exporter);
      typeScript.typeParameters();
      while (eat(Token.EXTENDS) || eatWord("implements")) {
        supertypes();
      }
      typeScript.require(types.brackets(Token.LEFT_BRACE));
      return;
    }
    if (at(Token.FUNCTION) || atAsyncFunction()) {
      eatWord("async");
      lexer.advance();
      ambientName(exporter);
      typeScript.require(types.signature());
    } else if (eat(Token.VAR) || eat(Token.CONST) || eatWord("let")) {
      do {
        ambientName(exporter);
        typeScript.annotation();
        typeScript.require(!eat(Token.ASSIGN) || types.type());
      } while (eat(Token.COMMA));
    } else {
      throw expected("a declaration after 'declare'");
    }
    semicolon();
  }

  private Expression.Identifier ambientName(@Nullable ObjectBody exporter) {
    Expression.Identifier identifier = uncheckedIdentifier();
    String name = identifier.name();
    typeScript.modules.noteAmbientValue(name);
    if (exporter != null) {
      exporter.noteExport(name);
    }
    return identifier;
  }

  private void ambientNamespace(Place place, boolean isExported) {
    if (!eatWord("global")) {
      lexer.advance();
      if (!eat(Token.STRING)) {
        typeScript.modules.noteType(lexer.text());
        typeScript.namespaces.addAmbient(place, isExported);
        return;
      }
      if (!at(Token.LEFT_BRACE)) {
        semicolon();
        return;
      }
    }
    typeScript.require(types.brackets(Token.LEFT_BRACE));
  }
}
