package org.lambdajs.it.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.GenericType;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.ModuleLoader;
import org.lambdajs.TypeDeclarations;
import org.lambdajs.ValueConverter;
import org.lambdajs.Values;

/**
 * TypeScript's own checker, running in this engine, judges each rule against the declarations. What
 * it accepts must then run and be true. It must refuse each line that starts with "no".
 */
class DeclarationsTest {
  private static final String CHECKER =
      """
      const ts = require('typescript'), fs = require('fs'), libraries = {};
      function check(declarations, rule) {
        const own = { '/host.d.ts': declarations, '/rule.ts': rule };
        const parse = (name, text) => ts.createSourceFile(name, text, { languageVersion: 99, jsDocParsingMode: 1 });
        const program = ts.createProgram(Object.keys(own), { strict: true, target: 9, lib: ['lib.es2015.d.ts'], types: [] }, {
          getSourceFile: name => name in own ? parse(name, own[name]) : libraries[name] ??= parse(name, fs.readFileSync(name, 'utf8')),
          getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
          getCurrentDirectory: () => '/',
          getCanonicalFileName: name => name,
          useCaseSensitiveFileNames: () => true,
          fileExists: () => false,
          readFile: () => undefined,
        });
        return Object.keys(own).map(name => program.getSourceFile(name))
          .flatMap(file => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
          .map(({ file, start, messageText }) =>
            file.text.slice(start).split('\\n', 2).join(' ') + ': ' + ts.flattenDiagnosticMessageText(messageText, ' '))
          .join('\\n');
      }
      """;

  private static final ScriptEngine TSC =
      LambdaJsEngineFactory.builder()
          .node(true)
          .modules(ModuleLoader.webJars(DeclarationsTest.class.getClassLoader()))
          .build()
          .getScriptEngine();

  @BeforeAll
  static void loadTypeScript() throws ScriptException {
    TSC.eval(CHECKER);
  }

  @AfterAll
  static void dropIt() {
    TSC.setBindings(TSC.createBindings(), ScriptContext.ENGINE_SCOPE);
  }

  private static LambdaJsEngineFactory.Builder builder() {
    return LambdaJsEngineFactory.builder()
        .converters(
            ValueConverter.of(
                Model.Money.class,
                Double.class,
                money -> money.cents() / 100.0,
                amount -> new Model.Money(Math.round(amount * 100))));
  }

  private static void verify(LambdaJsEngineFactory.Builder builder, String lines) throws Exception {
    ScriptEngine engine = builder.build().getScriptEngine();
    String declarations =
        TypeDeclarations.of(engine)
            .variable("order", Model.Order.class)
            .variable("all", new GenericType<List<Model.Line>>() {}.type(), Values.PLAIN)
            .service("shop", Model.Order.class)
            .toTypeScript();
    String rule = lines.replaceAll("(?m)^no ", "// @ts-expect-error\n").replace("\n", ";\n");
    assertThat(((Invocable) TSC).invokeFunction("check", declarations, rule)).isEqualTo("");

    engine.put(ScriptEngine.FILENAME, "rule.ts");
    engine.put("order", new Model.Order());
    engine.put("all", Values.plain(new Model.Order().getLines()));
    engine.put("shop", Values.service(new Model.Order()));
    for (String line : lines.lines().filter(each -> !each.startsWith("no ")).toList()) {
      assertThat(engine.eval(line)).as(line).isEqualTo(true);
    }
  }

  @Test
  void liveValuesHaveTheirMethodsAndTakeWhatConverts() throws Exception {
    verify(
        builder(),
        """
        order.total * 2 === 20 && order.total.toFixed(1) === '10.0' && order.total.add('1.5').scale() === 1
        order.lines.map(line => line.qty)[0] === 2 && order.lines.size() === 1 && order.lines.get(0).sku === 'a'
        order.tier.name === 'GOLD' && order.fee === 2.5 && order.charge(1) === 100
        order.parent?.parent === undefined && order.coupon.orElse('x').length === 1
        order.stock.a === 1 && order.stock.get('b') === null && [...order.tags][0].length === order.tags.size
        order.odd.function + order.odd.delete + order.odd.größe + order.odd.readonly + order.odd.constructor === 15
        order.old.number === 1 && order.page.grouped().first[0].qty === 2 && order.tree.length === 0
        'coins' in order.payment && order.payment.coins === 3
        (order.day = '2031-01-01', order.day.plusDays(1).year === 2031)
        order.add({ sku: 'b', qty: 3 }) + order.add(order.lines[0]) === 5
        order.add('b', 'GOLD', 1, 2) === order.add('b', order.tier)
        order.has(line => line.qty > 1) && order.count(['a'], { a: { sku: 'a', qty: 1 } }) + order.count(order.tags, {}) === 3
        order.later().then(line => line.qty) !== null && all[0].qty === 2
        no order.totl
        no order.total = 1
        no order.tier === 'GOLD'
        no order.parent.total
        no order.notes[0].length
        no order.lines[0].note.length
        no order.old.sku
        no order.page.first.number
        no order.payment.coins
        no order.add({ sku: 'b', qyt: 3 })
        no order.add('b', 'SILVER')
        no order.has(line => line.qyt)
        no order.day = 5
        no order.wait()
        no all.size()
        """);
  }

  @Test
  void plainValuesAreTheirJson() throws Exception {
    verify(
        builder().values(Values.PLAIN),
        """
        order.tier === 'GOLD' && order.total === 10 && order.day.startsWith('2030') && order.fee === 2.5
        order.coupon?.length === 1 && order.tags[0] === 't' && order.stock.a === 1 && order.tree.length === 0
        (order.total = 3) === 3
        shop.add(order.lines[0]) === 2 && shop.getTier() === 'GOLD' && shop.has(line => line.sku === 'a')
        no order.tier === 'SILVER'
        no order.coupon.length
        no order.day.plusDays(1)
        no order.getTotal()
        no shop.getLines().size()
        """);
  }

  @Test
  void onlyExposedMembersAreDeclared() throws Exception {
    verify(
        builder().expose(Model.Api.class),
        """
        order.total > 9 && order.lines.get(0).sku === all[0].sku
        no order.tier
        no order.lines[0].qty
        no all[0].qty
        no order.charge(1)
        """);
  }

  @Test
  void theDataLevelHasOnlyRecords() throws Exception {
    verify(
        builder().access(Access.DATA),
        """
        all[0].qty === 2
        no order.total
        no order.getTotal()
        """);
  }
}
