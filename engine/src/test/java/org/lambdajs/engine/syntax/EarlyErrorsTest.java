package org.lambdajs.engine.syntax;

import static org.lambdajs.engine.syntax.Parsing.assertParses;
import static org.lambdajs.engine.syntax.Parsing.assertRefused;

import org.junit.jupiter.api.Test;

class EarlyErrorsTest {
  @Test
  void refusesConflictingDeclarations() {
    assertRefused("let a; { var §a }", "'a' has already been declared");
    assertRefused("{ { var a } let §a }", "already been declared");
    assertRefused("function f(a) { const §a = 1 }", "already been declared");
    assertRefused("let e; try {} catch (e) { var §e }", "already been declared");
    assertRefused("try {} catch ([e]) { var §e }", "already been declared");
    assertRefused("for (let i;;) var §i", "already been declared");
    assertRefused("'use strict'; { function f() {} function §f() {} }", "already been declared");
    assertParses(
        "var a; { let a } var a",
        "try {} catch (e) { var e }",
        "{ function f() {} function f() {} }",
        "let f; if (1) function f() {}");
  }

  @Test
  void checksDeclarationForms() {
    assertRefused("const §a", "Missing initializer in const");
    assertRefused("let §let", "'let' can't be the name");
    assertRefused("§using a = b", "top level of a script");
    assertRefused("switch (0) { case 0: §using a = b }", "directly in a case");
    assertRefused("if (a) §let b", "put it in braces");
    assertRefused("while (a) b: §function f() {}", "put it in braces");
    assertRefused("for (let §a = 1 of b);", "may not have an initializer");
    assertParses("for (var a = 1 in b);", "for (let in a);", "for (async of => 1;;);", "let\nlet1");
  }

  @Test
  void checksLabelsAndJumps() {
    assertRefused("a: { §a: ; }", "Label 'a' has already been declared");
    assertRefused("a: while (1) () => { break §a }", "Undefined label 'a'");
    assertRefused("a: { while (1) continue §a }", "does not label a loop");
    assertRefused("switch (0) { default: §continue }", "no loop");
    assertRefused("§return", "Illegal return");
    assertParses("a: b: while (1) continue a", "a: break a; a: ;");
  }

  @Test
  void directiveGovernsTheNamesBeforeIt() {
    assertRefused("function §eval() { 'use strict' }", "strict mode");
    assertRefused("(§static) => { 'use strict' }", "reserved word in strict mode");
    assertRefused("function f(a, §a) { 'use strict' }", "Duplicate parameter name 'a'");
    assertRefused("function f(a = 1) { §'use strict' }", "default, rest or destructured");
    assertParses("function f(a, a) {}", "function f() { 'use strict' } 010");
  }

  @Test
  void checksAssignmentTargets() {
    assertRefused("for (§a, b in c);", "Invalid left-hand side");
    assertRefused("§a?.b = 1", "Invalid left-hand side");
    assertRefused("(§[a]) = 1", "Invalid left-hand side");
    assertRefused("[(§a = 1)] = b", "Invalid destructuring");
    assertRefused("[§f() = 1] = b", "Invalid destructuring");
    assertRefused("[§...a,] = b", "rest element must be last");
    assertRefused("§f() &&= 1", "Invalid left-hand side");
    assertRefused("'use strict'; §f() = 1", "Invalid left-hand side");
    assertRefused("([§a.b]) => 1", "must be a name or a destructuring pattern");
    assertParses("f() = 1; f()++; for (f() in a);", "[(a), (b.c) = 1] = d");
  }

  @Test
  void allowsPatternSyntaxOnlyInPatterns() {
    assertRefused("({a §= 1})", "Invalid shorthand property initializer");
    assertRefused("[{a §= 1}.b] = c", "Invalid shorthand");
    assertRefused("[{a §= 1}, [b] = c]", "Invalid shorthand");
    assertRefused("async({a §= 1})", "Invalid shorthand");
    assertRefused("class A extends {a §= 1} {}", "Invalid shorthand");
    assertRefused("({__proto__: a, §__proto__: b})", "Duplicate __proto__");
    assertParses(
        "({__proto__: a, __proto__: b} = c)", "for ({a = 1} of b);", "[{a = 1}, b = c + 1] = d");
  }

  @Test
  void checksOperators() {
    assertRefused("a || b §?? c", "can't be mixed");
    assertRefused("§-a ** b", "ambiguous");
    assertRefused("new a§?.b()", "optional chain");
    assertRefused("a + §() => 1", "needs parentheses");
    assertRefused("a\n§=> 1", "on the line");
    assertParses("(a || b) ?? c", "(-a) ** -b", "a => {}\n(b)");
  }

  @Test
  void checksYieldAndAwait() {
    assertRefused("function* g() { (a = §yield) => 1 }", "not allowed in parameters");
    assertRefused("async function f(a = §await 1) {}", "not allowed in parameters");
    assertRefused("async (a = §await) => 1", "reserved word in an async function");
    assertRefused("function f() { §await g() }", "await is only valid in async functions");
    assertRefused("class A { static { §await } }", "static block");
    assertParses("var yield, await", "function* g() { (function yield() {}) }");
  }

  @Test
  void checksClasses() {
    assertRefused("class A { constructor() {} §'constructor'() {} }", "only have one constructor");
    assertRefused("class A { constructor() { §super() } }", "extends another");
    assertRefused("class A { a = () => §arguments }", "field initializer");
    assertRefused("class A { get #a() {} static set §#a(v) {} }", "already been declared");
    assertRefused("class A extends (b.§#a) { #a }", "'#a' must be declared in an enclosing class");
    assertRefused("class A { #a; m() { delete this?.§#a } }", "can't be deleted");
    assertRefused("() => §new.target", "only valid in functions");
    assertParses(
        "class A { m() { class B { n = #a in this } } get #a() {} set #a(v) {} }",
        "class A { get\n*a() {} static; async\nb() {} }");
  }

  @Test
  void saysWhatWasExpected() {
    assertRefused("f(a §b)", "Unexpected identifier 'b'; expected ',' or ')'");
    assertRefused("if (a) { b§", "Unexpected end of input; expected '}'");
    assertRefused("var §class", "a name that is not a reserved word");
    assertRefused("§import a from 'a'", "outside a module");
  }
}
