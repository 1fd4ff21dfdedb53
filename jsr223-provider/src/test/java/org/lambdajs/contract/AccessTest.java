package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;

class AccessTest extends EveryTier {
  public abstract static class Greeter {
    private final String first = greet("constructor");
    private final String mark;

    protected Greeter(String mark) {
      this.mark = mark;
    }

    protected abstract String name();

    public String greet(String who) {
      return "Hello " + who;
    }

    public String all() {
      return first + "|" + greet(name()) + mark;
    }
  }

  @Test
  void dataShowsValuesMapsListsAndRecordsButNoMethod() {
    engine = newEngine(builder().access(Access.DATA));
    engine.put(
        "m",
        Map.of(
            "lines",
            List.of(new Shop.Line("tea", 2, new BigDecimal("1.50"))),
            "tier",
            Shop.Tier.GOLD));
    engine.put("order", new Shop.Order());
    engine.put("f", (Supplier<String>) () -> "called");

    assertThat(
            eval(
                "m.lines.map(l => `${l.quantity * l.price} ${l.price}`) + (m.tier == 'GOLD') + JSON.stringify(order) + order"))
        .isEqualTo("3 1.50true{}[object Order]");
    for (String script :
        List.of(
            "m.size()",
            "m.lines.size()",
            "order.id",
            "order.id = 1",
            "order.pay()",
            "f()",
            "'a'.isEmpty()",
            "Java.type('java.util.List')")) {
      assertThat(failureOf(script)).as(script).hasMessageContaining("lambdajs.access=objects");
    }
  }

  @Test
  void valueClassesAreOpenByDefaultAndOthersAreNot() {
    assertThat(
            eval(
                "new (Java.type('java.math.BigDecimal'))('1.10').add(1) + '|' + Java.type('java.time.DayOfWeek').MONDAY + Java.type('java.util.Map.Entry').class.simpleName"))
        .isEqualTo("2.10|MONDAYEntry");
    assertThat(failureOf("Java.type('java.io.File')"))
        .hasMessageStartingWith(
            "TypeError: java.io.File is not open to scripts; add it to lambdajs.allowClasses");
  }

  @Test
  void allowClassesNamesClassesAndPackages() {
    engine =
        newEngine(
            builder()
                .allowClasses(
                    "org.lambdajs.contract.*",
                    "java.util.concurrent.**",
                    "java.time.*",
                    "java.io"));

    assertThat(
            eval(
                "Java.type('org.lambdajs.contract.Shop').Order.twice(2) + new (Java.type('java.util.concurrent.atomic.AtomicLong'))(3).get()"))
        .isEqualTo(7);
    assertThat(failureOf("Java.type('java.math.BigDecimal')")).hasMessageContaining("allowClasses");
    assertThat(failureOf("Java.type('java.time.format.TextStyle')"))
        .hasMessageContaining("allowClasses");
    assertThat(failureOf("Java.type('java.io.File')")).hasMessageContaining("allowClasses");
  }

  @Test
  void aClassShowsOnlyItsName() {
    engine.put("order", new Shop.Order());

    assertThat(
            eval(
                "const c = order.getClass(); c.name + c.getSimpleName() + c.classLoader + c.methods + Object.keys(c)"))
        .isEqualTo(Shop.Order.class.getName() + "Orderundefinedundefinedname,simpleName");
    assertThat(failureOf("order.getClass().getClassLoader()"))
        .hasMessageContaining("lambdajs.access=all");
  }

  @Test
  void theClosedPartsOfTheJdkStayClosedHoweverTheyAreObtained() throws Exception {
    engine = newEngine(builder().allowClasses("java.**"));
    engine.put("thread", new Thread(() -> {}) {});
    engine.put("loader", getClass().getClassLoader());
    engine.put("method", Object.class.getMethod("toString"));
    engine.put("lookup", MethodHandles.publicLookup());
    engine.put("builder", new ProcessBuilder());
    engine.put("runtime", Runtime.getRuntime());
    engine.put("engine", engine);
    engine.put("list", new ArrayList<>(List.of(1)));
    engine.put("future", new CompletableFuture<>());

    for (String script :
        List.of(
            "thread.getName()",
            "thread.run()",
            "loader.getParent()",
            "method.getName()",
            "lookup.lookupClass()",
            "builder.command()",
            "runtime.availableProcessors()",
            "engine.getFactory()",
            "list.parallelStream()",
            "list.stream().parallel()",
            "list.notify()",
            "future.defaultExecutor()",
            "future.thenRunAsync(() => {})",
            "Java.type('java.lang.System')",
            "Java.type('java.lang.Thread')",
            "Java.type('java.net.URLClassLoader')",
            "Java.type('java.lang.reflect.Array')",
            "Java.type('java.util.concurrent.Executors')",
            "Java.type('java.lang.Integer').getInteger('a')",
            "Java.type('java.lang.Boolean')['getBoolean(String)']('a')",
            "Java.type('java.util.Locale').setDefault(null)",
            "Java.to([], 'java.lang.Thread[]')",
            "new (Java.extend(Java.type('java.util.ArrayList')))({}).parallelStream()",
            "Java.super(new (Java.extend(Java.type('java.util.ArrayList')))({})).parallelStream()")) {
      assertThat(failureOf(script)).as(script).hasMessageContaining("lambdajs.access=all");
    }
    assertThat(
            eval("JSON.stringify([thread, loader, method, builder]) + thread.contextClassLoader"))
        .isEqualTo("[{},{},{},{}]undefined");
  }

  @Test
  void whatTheHostsOwnMethodsDoIsItsGrant() {
    engine.put("property", (Function<String, String>) System::getProperty);

    assertThat(eval("property('java.version')")).isEqualTo(System.getProperty("java.version"));
  }

  @Test
  void allOpensEveryPublicClass() {
    engine = newEngine(builder().access(Access.ALL));

    assertThat(eval("Java.type('java.lang.System').getProperty('java.version')"))
        .isEqualTo(System.getProperty("java.version"));
    assertThat(
            eval(
                "Java.type('java.lang.Thread').currentThread().getClass().getMethod('getName').name"))
        .isEqualTo("getName");
  }

  @Test
  void theEngineThatRunsAScriptDecidesItsAccess() throws ScriptException {
    ScriptEngine trusted = newEngine(builder().access(Access.ALL));
    String source = "Java.type('java.lang.System').lineSeparator()";
    CompiledScript fromTrusted = ((Compilable) trusted).compile(source);

    assertThat(compile(source).eval(trusted.createBindings())).isEqualTo(System.lineSeparator());
    assertThatThrownBy(() -> fromTrusted.eval(engine.getContext()))
        .hasMessageContaining("not open");
    assertThatThrownBy(() -> fromTrusted.eval(new SimpleBindings(engine.createBindings())))
        .hasMessageContaining("not open");
  }

  @Test
  void whatATrustedEngineLeftInAScopeIsClosedToAnother() throws ScriptException {
    Bindings shared = new SimpleBindings();
    newEngine(builder().access(Access.ALL))
        .eval(
            "const File = Java.type('java.io.File'), make = File['(String)'], roots = File.listRoots, now = Java.type('java.lang.System').nanoTime; function hot() { return now() } for (let i = 0; i < 3000; i++) hot()",
            shared);

    for (String script : List.of("new File('a')", "new make('a')", "roots()", "hot()")) {
      assertThatThrownBy(() -> engine.eval(script, shared), script)
          .hasMessageContaining("not open");
    }
  }

  @Test
  void typesConstructAndTestInstances() {
    assertThat(
            eval(
                """
                const List = Java.type('java.util.List'), ArrayList = Java.type('java.util.ArrayList');
                const list = new ArrayList([1, 2]), ints = new (Java.type('int[]'))(2);
                let ran; new (Java.type('java.lang.Runnable'))(() => ran = true).run();
                [list instanceof List, [] instanceof List, list.size(), ints, ran, new ArrayList['(int)'](5).length].join('|')
                """))
        .isEqualTo("true|false|2|0,0|true|0");
  }

  @Test
  void fromAndToCopy() {
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    engine.put("list", list);

    assertThat(eval("const copy = Java.from(list); copy.push(3); copy"))
        .isEqualTo(List.of(1, 2, 3));
    assertThat(list).hasSize(2);
    assertThat(eval("Java.to([1, 2], 'long[]')")).isEqualTo(new long[] {1, 2});
    assertThat(eval("Java.to(['a'])")).isEqualTo(new Object[] {"a"});
    assertThat(eval("Java.to([1], Java.type('java.util.List')).size()")).isEqualTo(1);
  }

  @Test
  void extendMakesSubclassesThatCanCallSuper() {
    engine =
        newEngine(builder().allowClasses("default", Greeter.class.getName(), Shop.class.getName()));
    eval("const Greeter = Java.type('" + Greeter.class.getName() + "')");

    Greeter shared =
        (Greeter)
            eval(
                "new (Java.extend(Greeter, {name: () => 'you', greet(who) { return Java.super(this).greet(who).toUpperCase() }}))('!')");
    Object both =
        eval(
            "new (Java.extend(Greeter, Java.type('org.lambdajs.contract.Shop.Rule')))('?', {name: () => 'me', apply: x => x + 1})");

    assertThat(shared.all()).isEqualTo("HELLO CONSTRUCTOR|HELLO YOU!");
    assertThat(((Greeter) both).all()).isEqualTo("Hello constructor|Hello me?");
    assertThat(((Shop.Rule) both).twice(1)).isEqualTo(3);
    assertThat(failureOf("Java.extend(Java.type('java.lang.String'))"))
        .hasMessageContaining("can't be extended");
  }

  @Test
  void extendWorksOnTheJdksCollections() {
    assertThat(
            eval(
                """
                const Recent = Java.extend(Java.type('java.util.LinkedHashMap'), { removeEldestEntry() { return this.size() > 2 } });
                const recent = new Recent(); recent.a = 1; recent.b = 2; recent.put('c', 3); recent
                """))
        .isEqualTo(Map.of("b", 2, "c", 3));
  }
}
