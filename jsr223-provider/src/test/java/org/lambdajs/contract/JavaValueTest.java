package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lambdajs.ScriptObject;
import org.lambdajs.SymbolKey;

class JavaValueTest extends EveryTier {
  private record Point(int x, int y) {}

  @Test
  void primitivesArriveAsPrimitives() {
    engine.put(
        "all",
        new Object[] {
          (byte) 1, (short) 2, 3L, 1.5f, 'c', true, 1L << 53, (1L << 53) + 1, BigInteger.ONE, null
        });

    assertThat(eval("all.map(x => typeof x + ' ' + x).join()"))
        .isEqualTo(
            "number 1,number 2,number 3,number 1.5,string c,boolean true,number 9007199254740992,bigint 9007199254740993,bigint 1,object null");
  }

  @Test
  void primitivesReturnByValue() {
    assertThat(eval("[4 / 2, 2 ** 31, -(2 ** 40), 2 ** 53, 2 ** 54, 0.5, -0, 1n, undefined, null]"))
        .isEqualTo(
            Arrays.asList(
                2, 1L << 31, -(1L << 40), 1L << 53, 0x1p54, 0.5, -0.0, BigInteger.ONE, null, null));
    assertThat(eval("let s = 'x'.repeat(40); s + s")).isEqualTo("x".repeat(80));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aSymbolIsAnOpaqueKey() {
    SymbolKey key = (SymbolKey) eval("var mark = Symbol('mark'); mark");
    ScriptObject object = (ScriptObject) eval("var o = {[mark]: 1}; o");
    engine.put("back", key);

    assertThat(key).isEqualTo(eval("mark")).isNotEqualTo(eval("Symbol('mark')"));
    assertThat(object.put(key, 2)).isEqualTo(1);
    assertThat(((Map<Object, Object>) (Map<?, ?>) object).put(key, 3)).isEqualTo(2);
    assertThat(object.get(key)).isEqualTo(3);
    assertThat(eval("back === mark && o[mark]")).isEqualTo(3);
  }

  @Test
  void aMapIsALiveObject() {
    Map<String, Object> map = new LinkedHashMap<>(Map.of("a", 1));
    engine.put("m", map);

    assertThat(
            eval(
                "m.b = m['a'] + 1; m[0] = 'z'; delete m.a; ['a' in m, 'b' in m, Object.keys(m), {...m}.b, m.get('b')].join('|')"))
        .isEqualTo("false|true|b,0|2|2");
    assertThat(map).isEqualTo(Map.of("b", 2, "0", "z"));
    assertThat(eval("m")).isSameAs(map);
    assertThat(eval("[m.missing, m.values, m.size, m.empty].every(x => x === undefined)"))
        .isEqualTo(true);
  }

  @Test
  void aKeyAndAMethodMayShareAName() {
    engine.put("m", Map.of("size", "XL"));

    assertThat(
            eval("let r; for (let i = 0; i < 3000; i++) r = m.size + m.size() + m.size(...[]); r"))
        .isEqualTo("XL11");
  }

  @Test
  void keysNeedNotBeStrings() {
    Map<Long, String> byId = new TreeMap<>(Map.of(7L, "seven"));
    engine.put("byId", byId);
    engine.put("byTier", new EnumMap<>(Map.of(Shop.Tier.GOLD, 5)));
    engine.put("byDay", Map.of(LocalDate.of(2030, 1, 2), 1));

    assertThat(eval("byId[8] = byId[7]; byTier.GOLD + JSON.stringify([byDay, byId.x])"))
        .isEqualTo("5[{\"2030-01-02\":1},null]");
    assertThat(byId).containsOnlyKeys(7L, 8L);
  }

  @Test
  void aListIsALiveArray() {
    List<Object> list = new ArrayList<>(List.of(3, 1));
    engine.put("list", list);

    assertThat(
            eval(
                "list.push(2); list.sort(); list.add(4); [Array.isArray(list), list.length, list.size(), list.map(x => x * 2), [...list][0], list[9]].join('|')"))
        .isEqualTo("true|4|4|2,4,6,8|1|");
    eval("list.unshift('a', 'b'); list.splice(1, 2); list.pop()");
    assertThat(list).containsExactly("a", 2, 3);
    assertThat(eval("list")).isSameAs(list);
    assertThat(eval("list.forEach === [].forEach && [0].concat(list).length")).isEqualTo(4);
  }

  @Test
  void aListKeepsItsElementType() {
    Shop.Order order = new Shop.Order();
    List<Long> ids = new ArrayList<>(List.of(2L, 1L));
    engine.put("order", order);
    engine.put("ids", ids);

    assertThat(
            eval(
                "order.coupons.push(1); order.coupons.add(2); ids.sort(); order.coupons.contains(2)"))
        .isEqualTo(true);
    assertThat(order.getCoupons()).containsExactly(1L, 2L);
    assertThat(ids).containsExactly(1L, 2L);
    assertThat(failureOf("order.coupons.push('x')"))
        .hasMessageContaining("\"x\" does not convert to Long");
  }

  @Test
  void aJavaArrayIsLiveAndFixed() {
    int[] numbers = {3, 1, 2};
    engine.put("numbers", numbers);

    assertThat(eval("numbers.sort(); numbers[0] = 9; Array.isArray(numbers) && numbers.join()"))
        .isEqualTo("9,2,3");
    assertThat(numbers).containsExactly(9, 2, 3);
    assertThat(failureOf("numbers.push(1)"))
        .hasMessageContaining("length of a Java array is fixed");
    assertThat(failureOf("numbers[0] = 0.5")).hasMessageContaining("0.5 does not convert to int");
  }

  @Test
  void iterablesIteratorsAndStreamsAreIterable() {
    engine.put("set", new TreeSet<>(Set.of(1, 2)));
    engine.put("iterator", List.of(3).iterator());
    engine.put("stream", Stream.of(4, 5));

    assertThat(eval("[...set, ...iterator, ...stream, set.size, set.size()].join()"))
        .isEqualTo("1,2,3,4,5,2,2");
  }

  @Test
  void aBeanHasPropertiesAndMethods() {
    Shop.Order order = new Shop.Order();
    engine.put("order", order);

    assertThat(
            eval(
                "order.id++; order.note = 'gift'; order.tier = 'GOLD'; order.pay(); Object.keys(order) + '|' + order.paid + order.getId()"))
        .isEqualTo("note,id,tier,paid,coupons|true8");
    assertThat(List.of(order.note, order.getTier())).isEqualTo(List.of("gift", Shop.Tier.GOLD));
    assertThat(
            eval(
                "order.hasOwnProperty('id') && !order.hasOwnProperty('pay') && 'pay' in order && {...order}.id"))
        .isEqualTo(8);
    assertThat(eval("order")).isSameAs(order);
    assertThat(failureOf("order.paid = false"))
        .hasMessageContaining("'paid' of Order is read-only");
    assertThat(failureOf("order.nte = 1")).hasMessageContaining("no property 'nte'");
  }

  @Test
  void aRecordsComponentsAreBothPropertiesAndMethods() {
    engine.put("line", new Shop.Line("tea", 2, BigDecimal.ONE));
    engine.put("point", new Point(1, 2));

    assertThat(
            eval(
                "let r; for (let i = 0; i < 3000; i++) r = line.quantity + line.quantity() + point.x + point.y(); r + Object.keys(line)"))
        .isEqualTo("7product,quantity,price");
  }

  @Test
  void oneJavaObjectIsOneScriptObject() {
    engine.put("a", new Shop.Order());
    engine.put("b", List.of(engine.get("a")));

    assertThat(
            eval(
                "a === b[0] && b.includes(a) && new Set([a, b[0]]).size === 1 && a.tier === a.tier"))
        .isEqualTo(true);
  }

  @Test
  void anEnumEqualsItsNameAndDatesCompare() {
    engine.put("tier", Shop.Tier.GOLD);
    engine.put("day", LocalDate.of(2030, 1, 9));
    engine.put("noon", ZonedDateTime.parse("2030-01-01T12:00+09:00"));
    engine.put("dawn", Instant.parse("2030-01-01T06:00:00Z"));

    assertThat(
            eval(
                "[tier == 'GOLD', tier == 'SILVER', tier.name(), day < day.plusDays(1), noon < dawn, dawn > new Date(0), day + '', day.year].join()"))
        .isEqualTo("true,false,GOLD,true,true,true,2030-01-09,2030");
  }

  @Test
  void aDecimalKeepsItsDigitsAsText() {
    engine.put("price", new BigDecimal("19.90"));

    assertThat(
            eval(
                "[price * 2, price + 1, price > 19, String(price), `${price}`, price.multiply(3).add(0.1)].join()"))
        .isEqualTo("39.8,20.9,true,19.90,19.90,59.80");
  }

  @Test
  void aFunctionalInterfaceIsCallable() {
    Function<Integer, Integer> next = x -> x + 1;
    engine.put("next", next);
    engine.put("join", (BiFunction<Object, Object, String>) (a, b) -> a + "-" + b);
    engine.put("rule", (Shop.Rule) x -> x * 3);
    engine.put("day", LocalDate.EPOCH);

    assertThat(
            eval(
                "[typeof next, next(1), next.apply(2), [1, 2].map(next), join('a', 1), rule(1), rule.twice(1), typeof day].join('|')"))
        .isEqualTo("function|2|3|2,3|a-1|3|9|object");
    assertThat(eval("next")).isSameAs(next);
  }

  @Test
  void stringsAnswerJavasMethodsWhereJavaScriptHasNone() {
    assertThat(
            eval(
                "['a'.equals('a'), 'Ab'.equalsIgnoreCase('aB'), ' '.isBlank(), 'abc'.contains('b'), 'a.b'.split('.').length].join()"))
        .isEqualTo("true,true,true,true,2");
    assertThat(failureOf("'a'.nothing()")).hasMessageContaining("is not a function");
  }

  @Test
  void jsonHandlesJavaValues() {
    Shop.Line line = new Shop.Line("tea", 2, new BigDecimal("19.90"));
    engine.put("basket", new Shop.Basket(Long.MAX_VALUE, List.of(line), List.of()));
    engine.put(
        "rest",
        List.of(
            new Shop.Order(),
            Map.of("on", LocalDate.of(2030, 1, 2)),
            Set.of(1),
            Optional.empty(),
            new int[] {1}));

    assertThat(eval("JSON.stringify(basket)"))
        .isEqualTo(
            "{\"id\":9223372036854775807,\"lines\":[{\"product\":\"tea\",\"quantity\":2,\"price\":19.90}],\"coupons\":[]}");
    assertThat(eval("JSON.stringify(rest)"))
        .isEqualTo(
            "[{\"note\":\"none\",\"id\":7,\"tier\":\"SILVER\",\"paid\":false,\"coupons\":[]},{\"on\":\"2030-01-02\"},[1],null,[1]]");
  }

  @Test
  void jsonReportsACycle() {
    Map<String, Object> map = new HashMap<>();
    map.put("again", List.of(map));
    engine.put("map", map);

    assertThat(failureOf("JSON.stringify(map)")).hasMessageContaining("circular");
  }

  @Test
  void aScopeDoesNotKeepWhatTheHostRemoved() {
    engine.put("order", new Shop.Order());
    WeakReference<Object> order = new WeakReference<>(eval("order.id; order"));
    engine.put("order", null);

    for (int i = 0; i < 20 && order.get() != null; i++) {
      System.gc();
    }

    assertThat(order.get()).isNull();
  }
}
