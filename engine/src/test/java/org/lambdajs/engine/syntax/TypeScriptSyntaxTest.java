package org.lambdajs.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lambdajs.engine.syntax.Parsing.errorOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdajs.engine.syntax.ast.Program;

class TypeScriptSyntaxTest {
  private static final Parser TYPESCRIPT = new Parser(ParseOptions.DEFAULT.withTypeScript());

  /** What stands between « and » is a type, without which the text gives the same tree. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a«: number» = 1, b«!: string», [c]«: [x?: 1, ...rest: T[]]» = d",
        "let a«: A<B<C<D>>>»= 1",
        "let a«: { readonly [K in keyof T as `get${K}`]-?: T[K] }»",
        "let a«: { (x: 1): 2; new <T>(x): T, get y(): -1\\n [k: string]: 1n; [Symbol.iterator]?(): 1 }»",
        "let a«: | typeof import('a', { with: {} }).b<1> & unique symbol | readonly (A | B)[]»",
        "let a«: abstract new ({ a }: A, [b]?: B, ...c) => asserts this is T»",
        "«type A<in out T = 1,> = T extends [infer U extends string] ? U : T extends 1 ? 2 : 3;»",
        "«type A = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? 3 : 4;»",
        "«type A = (infer U extends B ? 1 : 2);» «interface I<T> extends A.B<T>, C { x: 1 }» f()",
        "function f«<const T extends U>»(«this: A,» a«?: T», b«: U» = 1, ...c«: V[]»)«: a is T» {}",
        "«export function f(a: 1): 1; export function f(a: 2): 2\\n»export function f(a) {}",
        "«export default function (a: 1): 1;» export default function «<T>»(a) {}",
        "f = «<T,>»(a«: T», b«?», { c }«: C» = {}, ...d«: D»)«: (() => void)» => a",
        "f = async «<T>»(a«?: T»)«: Promise<T>» => await a; async«<T>»(1)",
        "x = a ? (b) : c => d",
        "x = a ? (b)«: c» => d : e",
        "x = a ? (b.c) : d => e",
        "x = a ? (b) : c => f((x)«: y» => z)",
        "x = a ? (b)«: c» => (d) : e => f",
        "switch (a) { case (b): c }",
        "f«<A<B>>»(1); new C«<A>»; t«<A>»`x`; a?.«<T>»(); g = f«<T>»; f«<<T>() => T>»()",
        "a < b > c; a < b >> c; f(a < b, c > d); a < b[i + 1] > (c); a < /'/; a < b >= c",
        "x = a« as const», b« as unknown as T[]» + 1, c« satisfies T» ?? 1, d« as number» < 5",
        "(a.b« as T») = 1; a«!»++; a«!».b«!»[0]«!»(); a?.b«!».c; x = «<T>»-y; («<T>»a).b = 1",
        "a\\n!b; type\\nA; declare\\nb; abstract\\nclass C {} namespace\\nN\\n{} var as, type = 1",
        "try {} catch (e«: unknown») {} for (let i«: number» = 0; i < n; i++);",
        "x = { m«<T>»(a«: T»)«: T» {}, get a()«: T» {}, set a(v«: T,») {} }",
        "export «abstract »class A«<T>» extends B«<T> implements I, J<T>» { «abstract m(): void;» }",
        "class A { «private »static «readonly »a«?: T»; b«!: T»; «declare c: T; [k: string]: T;» }",
        "class A { «m(a: 1): 1; public override »async *m«?<T>»() {} static {} readonly; get«?»() {} }",
        "class A { «constructor(a: 1);» constructor(readonly«: T») {} private\\nx }",
        "x = class «implements I »{}",
        "«declare const a: 1, b = 2; declare function f(): void; declare enum E { A }» f(a)",
        "«declare class C<T> extends D { m(): `${1}` } declare global {} declare module 'a';»",
        "«namespace N { export type A = 1; export namespace M { interface I {} } }»",
        "«import type A from 'a'; import type * as B from 'a'; import type { C } from 'a';»",
        "import type from 'a'; import { «type A, type B as C, »type as as } from 'a'; type(as)",
        "import «A, »{ b«, C» } from 'a'; «import { D } from 'd';» import 'e'; b(C => C)",
        "«import { a } from 'a';» function f() { a(); { var a } }",
        "import { a } from 'a'; function f(b = a) { var a }",
        "import { a } from 'a'; export { a«, T, type U» }; «type T = 1; export default T»",
        "«export type { A } from 'a'; export type * as B from 'a'; export { type C } from 'a';»",
        "«export default interface I {} export declare const a: 1; type T = 1;» let T; export { T }"
      })
  void typesLeaveNothing(String marked) {
    String text = marked.replace("\\n", "\n");
    assertThat(shape(TYPESCRIPT.parseModule(text.replaceAll("[«»]", ""))))
        .isEqualTo(shape(Parsing.PARSER.parseModule(text.replaceAll("«[^»]*»", ""))));
  }

  private static String shape(Program program) {
    return AstPrinter.print(program).replaceAll(" (\\d+\\.\\.|position=)\\d+", "");
  }

  /** A § stands where the error must point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "§@sealed class A {} | Decorators are not supported",
        "class A { m(§@inject a) {} } | Decorators are not supported",
        "class A { §accessor a = 1 } | 'accessor' fields are not supported",
        "x = <a §href='b'>c</a> | JSX is not supported",
        "§export = 1 | only valid in CommonJS",
        "let a: §= 1 | expected a type",
        "interface I { a: 1 §b: 2 } | expected ';' or '}'",
        "x = (a§: T) | Only a parameter has a type",
        "§function f(): void; f() | must be followed by its implementation",
        "enum E { A = 'a', §B } | needs a value",
        "enum E { A } enum E { §A = 1 } | already has a member 'A'",
        "const E = 1; enum §E {} | already been declared",
        "namespace N { §return } | Illegal return",
        "namespace N { export §default 1 } | expected a declaration",
        "function f() { export §enum E {} } | only valid at the top level",
        "class A { constructor(private §{ a }) {} } | must be a plain name",
        "class A { §constructor(private a); } | with a body",
        "class A extends B { §constructor(private a) { if (a) super() } } | must call super()",
        "class A { b = this.§a; constructor(private a) {} } | has no value yet",
        "abstract class A { abstract m() §{} } | can't have a value or a body"
      })
  void whatCannotRunIsRefused(String marked, String message) {
    ParseException error = errorOf(() -> TYPESCRIPT.parseModule(marked.replace("§", "")));
    assertThat(error).hasMessageContaining(message);
    assertThat(error.offset()).isEqualTo(marked.indexOf('§'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"let a: T", "x = a as T", "x = a!", "enum E {}", "f = <T>(a) => a"})
  void javaScriptHasNoTypes(String text) {
    assertThat(errorOf(() -> Parsing.PARSER.parseScript(text))).hasMessageContaining("Unexpected");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "A<", "{ a: ", "() => ", "`${", "({"})
  void typesNestOnlySoDeeply(String opener) {
    assertThat(errorOf(() -> TYPESCRIPT.parseScript("let a: " + opener.repeat(100_000))))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void goingBackAtEachLevelDoesNotDoubleTheWork() {
    String text = "x = " + "a ? (b) : c => ".repeat(100) + "d";
    assertThat(shape(TYPESCRIPT.parseScript(text)))
        .isEqualTo(shape(Parsing.PARSER.parseScript(text)));
  }
}
