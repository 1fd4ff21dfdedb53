package org.lambdajs.engine.syntax.ast;

/** The keyword of a variable declaration. */
public enum DeclarationKind {
  VAR("var"),
  LET("let"),
  CONST("const"),
  USING("using"),
  AWAIT_USING("await using");

  private final String keyword;

  DeclarationKind(String keyword) {
    this.keyword = keyword;
  }

  /** How the source spells it. */
  public String keyword() {
    return keyword;
  }
}
