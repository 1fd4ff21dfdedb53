package org.lambdajs.consumer;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;

/** Uses each thing that packaging can break, and throws on a wrong answer. */
public final class Main {
  public record Line(String product, int quantity) {}

  private Main() {}

  public static void main(String[] arguments) throws ScriptException {
    expect("the README's example", 42, ReadmeExample.run());

    ScriptEngine engine =
        LambdaJsEngineFactory.builder().compile(Compilation.ALWAYS).build().getScriptEngine();
    engine.put("lines", List.of(new Line("tea", 2), new Line("rice", 5)));
    expect(
        "compiled code on the host's classes",
        7000,
        engine.eval(
            """
            let sum = 0;
            for (let i = 0; i < 1000; i++) for (const line of lines) sum += line.quantity();
            sum
            """));
    expect(
        "a subclass from Byte Buddy",
        "made",
        engine.eval(
            "String(new (Java.extend(Java.type('java.lang.Object')))({ toString: () => 'made' }))"));
    expect(
        "Intl, with ICU4J's data",
        "1.234,5 Französisch true",
        engine.eval(
            """
            [
              1234.5.toLocaleString('de'),
              new Intl.DisplayNames('de', { type: 'language' }).of('fr'),
              /\\p{Script=Greek}/u.test('λ'),
            ].join(' ')
            """));
  }

  public static void expect(String subject, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(subject + ": expected " + expected + ", but got " + actual);
    }
  }
}
