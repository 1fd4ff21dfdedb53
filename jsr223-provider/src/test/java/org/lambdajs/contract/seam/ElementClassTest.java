package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.contract.seam.Orders.Line;
import org.lambdajs.contract.seam.Orders.Tier;

class ElementClassTest extends Seam {
  /** A key that counts how often it is written. */
  public static final class Key {
    int texts;

    @Override
    public String toString() {
      texts++;
      return "key";
    }
  }

  @Test
  void aNumberIsFoundAmongLongs() {
    for (Collection<Long> ids :
        List.of(
            new HashSet<>(Set.of(7L)),
            new TreeSet<>(Set.of(7L)),
            List.of(7L),
            new ArrayDeque<>(List.of(7L)),
            com.google.common.collect.ImmutableSet.of(7L))) {
      engine.put("ids", ids);
      assertThat(json("[ids.contains(7), ids.contains(8), ids.contains(7n), ids.containsAll([7])]"))
          .as(ids.getClass().getName())
          .isEqualTo("[true,false,true,true]");
    }
  }

  @Test
  void oneHotCallServesSetsOfEveryClass() {
    engine.put(
        "sets",
        List.of(
            Set.of(7),
            Set.of(7L),
            Set.of(7.0),
            Set.of((short) 7),
            Set.of(new BigDecimal(7)),
            Set.of("7")));
    assertThat(json("sets.map(set => set.contains(7))"))
        .isEqualTo("[true,true,true,true,true,false]");
  }

  @Test
  void aMapKeepsTheClassesOfItsKeysAndValues() {
    for (Map<Long, Long> counts : List.of(new HashMap<Long, Long>(), new TreeMap<Long, Long>())) {
      counts.put(7L, 1L);
      engine.put("m", counts);
      assertThat(
              json(
                  "[m.get(7), m.containsKey(7), m.getOrDefault(8, 0), m.containsValue(1), m.keySet().contains(7)]"))
          .isEqualTo("[1,true,0,true,true]");
      eval(
          "m.put(7, 2); m[8] = 3; m.merge(7, 1, (a, b) => a + b); m.computeIfAbsent(9, () => 4); m.putAll({10: 5}); m.put(1, 1); m.remove(1)");
      assertThat(counts).isEqualTo(Map.of(7L, 3L, 8L, 3L, 9L, 4L, 10L, 5L));
    }
  }

  @Test
  void aListKeepsTheClassOfItsElements() {
    List<Long> ids = new ArrayList<>(List.of(1L));
    engine.put("ids", ids);
    eval(
        "ids.add(2); ids.push(3); ids.unshift(0); ids.addAll([4, 5]); ids.removeAll([5]); ids.splice(1, 1, 8, 9)");
    assertThat(ids).containsExactly(0L, 8L, 9L, 2L, 3L, 4L);
  }

  @Test
  void textIsFoundAmongEnumsDatesAndIds() {
    engine.put("tiers", EnumSet.of(Tier.GOLD));
    engine.put("days", Set.of(LocalDate.of(2030, 1, 31)));
    engine.put("byId", Map.of(new UUID(0, 1), "x"));
    assertThat(
            json(
                "[tiers.contains('GOLD'), tiers.contains('x'), days.contains('2030-01-31'), days.contains('x'),"
                    + " days.contains(Temporal.PlainDate.from('2030-01-31')), byId.get('00000000-0000-0000-0000-000000000001')]"))
        .isEqualTo("[true,false,true,false,true,\"x\"]");
  }

  @Test
  void mixedElementsAndTheScriptsOwnStayAsTheyAre() {
    Set<Object> mixed = new LinkedHashSet<>();
    for (long i = 100; i < 120; i++) {
      mixed.add(i);
    }
    mixed.add(2);
    List<Object> out = new ArrayList<>();
    engine.put("mixed", mixed);
    engine.put("out", out);
    assertThat(eval("out.add(1.5); out.add(2); [mixed.contains(2), mixed.contains(100)].join()"))
        .isEqualTo("true,true");
    assertThat(out).containsExactly(1.5, 2);
  }

  /** Declares that its list holds anything. */
  public record Bag(List<Object> items) {}

  @Test
  void aBagOfValuesTakesNumbersAsTheyAre() {
    Map<String, Object> context = new HashMap<>(Map.of("price", BigDecimal.TEN));
    Bag bag = new Bag(new ArrayList<>(List.of(1L)));
    engine.put("context", context);
    engine.put("bag", bag);
    assertThat(
            eval(
                "context.qty = 3; context.put('n', 0); bag.items.push(2); const own = new (Java.type('java.util.ArrayList'))(); own.add(context.price); own.add(0); own[1]"))
        .isEqualTo(0);
    assertThat(context).containsEntry("qty", 3).containsEntry("n", 0);
    assertThat(bag.items()).containsExactly(1L, 2);
  }

  @Test
  void theClassIsKnownAfterTheLastElementIsGone() {
    for (String emptying : List.of("ids.clear()", "ids.length = 0", "ids.pop()", "ids.shift()")) {
      List<Long> ids = new ArrayList<>(List.of(1L));
      engine.put("ids", ids);
      eval(emptying + "; ids.push(1); ids.replaceAll(id => id + 1)");
      assertThat(ids).as(emptying).containsExactly(2L);
    }
  }

  @Test
  void aNumberIsFoundAmongDecimalsOfAnyScale() {
    engine.put("prices", Set.of(new BigDecimal("1.50"), new BigDecimal("10.00")));
    assertThat(json("[1.5, 10, 2].map(price => prices.contains(price))"))
        .isEqualTo("[true,true,false]");
  }

  @Test
  void aConstructorPicksTheBox() {
    List<Object> out = new ArrayList<>(List.of("first"));
    engine.put("out", out);
    engine.put("bytes", new byte[] {104, 105});
    eval(
        """
        const java = name => Java.type('java.lang.' + name), Long = java('Long'), Text = java('String');
        for (const box of [new Long(7), new (java('Short'))(1), new (java('Float'))(1.5), new (java('Character'))('c'), new Text(bytes, 'UTF-8')]) out.add(box);
        out.add(1); out.remove(new (java('Integer'))(1));
        """);
    assertThat(out).containsExactly("first", 7L, (short) 1, 1.5f, 'c', "hi");
    assertThat(
            json(
                "[new Long(7) + 1, new Long(7) instanceof Long, Long.toHexString(new Long(17)), new Text('ab').toUpperCase()]"))
        .isEqualTo("[8,true,\"11\",\"AB\"]");
    assertThat(eval("let last; for (let i = 0; i < 5000; i++) last = new Long(i); last"))
        .isEqualTo(4999L);
  }

  @Test
  void aFormatTakesAnyNumber() {
    eval("const Text = Java.type('java.lang.String'), root = Java.type('java.util.Locale').ROOT");
    assertThat(json("Text.format(root, '%.2f %d %s %% %2$.1f %<d %.1f %d', 10, 3, 4, 5n, 1e20)"))
        .isEqualTo("\"10.00 3 4 % 3.0 3 5.0 100000000000000000000\"");
    assertThat(eval("'%.0f'.formatted(10) + Text.format('%.0f', 2 ** 40)"))
        .isEqualTo("101099511627776");
    assertThat(errorOf("Text.format('%d', 1.5)")).contains("IllegalFormatConversionException");
  }

  @Test
  void mapsAndListsAreWalkedInLinearSteps() {
    Map<Integer, Integer> numbers = new HashMap<>();
    Map<Line, Integer> lines = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      numbers.put(i, 1);
      lines.put(new Line("s", i, BigDecimal.ONE), 1);
    }
    engine = newEngine(builder().maxSteps(5_000_000));
    engine.put("m", numbers);
    engine.put("lines", lines);
    engine.put("list", new ArrayList<>(numbers.keySet()));
    assertThat(eval("let sum = 0; for (let i = 0; i < 20000; i++) sum += m.get(i); sum"))
        .isEqualTo(20_000);
    assertThat(eval("Object.values(lines).length")).isEqualTo(20_000);
    assertThat(eval("let n = 0; while (list.length) if (list.shift() === n) n++; n"))
        .isEqualTo(20_000);
  }

  @Test
  void dataAccessRunsNoKeysToString() {
    Key key = new Key();
    engine = newEngine(builder().access(Access.DATA));
    engine.put("m", Map.of(key, 1));
    assertThat(eval("m.key")).isNull();
    assertThat(errorOf("Object.keys(m)")).contains("lambdajs.access=objects");
    assertThat(key.texts).isZero();
  }
}
