package org.lambdajs.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javax.script.ScriptEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lambdajs.Compilation;
import org.lambdajs.LambdaJsEngineFactory;
import org.lambdajs.Values;

/** One invoice of records, enums, decimals and dates, through three kinds of template. */
class InvoiceTest {
  private static final Path LIQUID =
      Path.of(
          System.getProperty("user.home"),
          ".cache/lambdajs/npm/node_modules/liquidjs/dist/liquid.browser.umd.js");

  private static final String EXPECTED =
      "<div><h1>9007199254740993 OPEN 2030-01-31</h1><p>gold</p><p>Bolt 2 23.30</p><p>Nut 1 0.10</p></div>";

  public enum Tier {
    BASIC,
    GOLD
  }

  public enum State {
    OPEN,
    PAID
  }

  public record Line(String product, int quantity, BigDecimal price) {}

  public record Invoice(
      long number,
      State state,
      LocalDate due,
      Tier tier,
      BigDecimal discount,
      Optional<String> note,
      List<Line> lines) {}

  private static final Invoice INVOICE =
      new Invoice(
          9_007_199_254_740_993L,
          State.OPEN,
          LocalDate.of(2030, 1, 31),
          Tier.GOLD,
          new BigDecimal("0.00"),
          Optional.empty(),
          List.of(
              new Line("Bolt", 2, new BigDecimal("23.30")),
              new Line("Nut", 1, new BigDecimal("0.10"))));

  private static ScriptEngine engine(Compilation tier, Values mode) {
    ScriptEngine engine =
        LambdaJsEngineFactory.builder()
            .compile(tier)
            .values(mode)
            .strictReads(true)
            .build()
            .getScriptEngine();
    engine.put("invoice", INVOICE);
    return engine;
  }

  @ParameterizedTest
  @EnumSource
  void handlebarsRendersIt(Compilation tier) throws Exception {
    ScriptEngine engine = engine(tier, Values.PLAIN);
    engine.eval(LibraryTest.read("META-INF/resources/webjars/handlebars/4.7.7/handlebars.js"));
    assertThat(
            engine.eval(
                """
        Handlebars.registerHelper({is: (a, b) => a === b, money: amount => amount.toFixed(2)});
        Handlebars.compile('<div><h1>{{number}} {{state}} {{due}}</h1>{{#if (is tier "GOLD")}}<p>gold</p>{{/if}}'
          + '{{#if discount}}<p>less {{discount}}</p>{{/if}}{{#if note}}<p>{{note}}</p>{{/if}}'
          + '{{#each lines}}<p>{{product}} {{quantity}} {{money price}}</p>{{/each}}</div>')(invoice)"""))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @EnumSource
  void handlebarsWritesEveryDigitOfALiveDecimal(Compilation tier) throws Exception {
    ScriptEngine engine = engine(tier, Values.LIVE);
    engine.eval(LibraryTest.read("META-INF/resources/webjars/handlebars/4.7.7/handlebars.js"));
    assertThat(
            engine.eval(
                "Handlebars.compile('{{due}} {{state}}{{#each lines}} {{price}} {{{price}}}{{/each}}')(invoice)"))
        .isEqualTo("2030-01-31 OPEN 23.30 23.30 0.10 0.10");
  }

  @ParameterizedTest
  @EnumSource
  void lodashProbesItQuietly(Values mode) throws Exception {
    ScriptEngine engine = engine(Compilation.TIERED, mode);
    engine.eval(LibraryTest.read("META-INF/resources/webjars/lodash/4.17.21/lodash.js"));
    assertThat(
            engine.eval(
                "const line = invoice.lines[0]; [_.keys(line), _.isEmpty(line), _.isEqual(line, line), _.merge({}, line).quantity, _.cloneDeep(line).product].join()"))
        .isEqualTo("product,quantity,price,false,true,2,Bolt");
  }

  @ParameterizedTest
  @EnumSource
  void liquidRendersIt(Compilation tier) throws Exception {
    assumeTrue(
        Files.exists(LIQUID),
        "install it with: npm install --prefix ~/.cache/lambdajs/npm liquidjs@10.31.0");
    ScriptEngine engine = engine(tier, Values.PLAIN);
    engine.eval(Files.readString(LIQUID));
    assertThat(
            engine.eval(
                """
        const liquid = new liquidjs.Liquid();
        liquid.registerFilter('money', amount => amount.toFixed(2));
        liquid.parseAndRenderSync('<div><h1>{{ number }} {{ state }} {{ due | date: "%Y-%m-%d", 0 }}</h1>{% if tier == "GOLD" %}<p>gold</p>{% endif %}'
          + '{% if discount > 0 %}<p>less {{ discount }}</p>{% endif %}{% if note %}<p>{{ note }}</p>{% endif %}'
          + '{% for line in lines %}<p>{{ line.product }} {{ line.quantity }} {{ line.price | money }}</p>{% endfor %}</div>', invoice)"""))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @EnumSource
  void preactRendersIt(Compilation tier) throws Exception {
    ScriptEngine engine = engine(tier, Values.PLAIN);
    engine.eval(LibraryTest.read("libraries/tiny-dom.js"));
    engine.eval(LibraryTest.read("META-INF/resources/webjars/preact/10.28.0/dist/preact.umd.js"));
    assertThat(
            engine.eval(
                """
        const {h, render} = preact, page = document.createElementNS(null, 'body');
        const Line = ({product, quantity, price}) => h('p', null, product, ' ', quantity, ' ', price.toFixed(2));
        const Invoice = ({number, state, due, tier, discount, note, lines}) => h('div', null,
          h('h1', null, number, ' ', state, ' ', due),
          tier === 'GOLD' && h('p', null, 'gold'),
          discount ? h('p', null, 'less ', discount) : null,
          note && h('p', null, note),
          lines.map(line => h(Line, line)));
        render(h(Invoice, invoice), page);
        String(page.firstChild)"""))
        .isEqualTo(EXPECTED);
  }
}
