package org.lambdajs.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ArgumentTest extends EveryTier {
  /** Each method says which it is, or what it received. */
  public static final class Target {
    public String pick(int value) {
      return "int";
    }

    public String pick(long value) {
      return "long";
    }

    public String pick(double value) {
      return "double";
    }

    public String pick(String value) {
      return "String";
    }

    public String pick(Runnable value) {
      return "Runnable";
    }

    public String pick(Object value) {
      return "Object";
    }

    public String pair(int a, double b) {
      return "first";
    }

    public String pair(double a, int b) {
      return "second";
    }

    public String rest(String head) {
      return "alone";
    }

    public String rest(String head, Object... tail) {
      return Arrays.toString(tail);
    }

    public String widths(byte value) {
      return "byte";
    }

    public String widths(Object value) {
      return "Object";
    }

    public int whole(int value) {
      return value;
    }

    public long id(long value) {
      return value;
    }

    public Object keep(Object value) {
      return value;
    }

    public String ids(List<Long> ids) {
      return ids.get(0).getClass().getSimpleName() + ids;
    }

    public void fill(List<String> out) {
      out.add("filled");
    }

    public String rates(Map<Shop.Tier, BigDecimal> rates) {
      return rates.toString();
    }

    public String tiers(Set<Shop.Tier> tiers) {
      return tiers.toString();
    }

    public String grid(int[][] grid) {
      return Arrays.deepToString(grid);
    }

    public String bytes(byte[] bytes) {
      return Arrays.toString(bytes);
    }

    public String when(Instant instant) {
      return instant.toString();
    }

    public String basket(Shop.Basket basket) {
      return basket.toString();
    }

    public String name(Shop.Named named) {
      return named.getName();
    }

    public long map(Function<String, Long> function) {
      return function.apply("abc");
    }

    public String later(CompletableFuture<Long> future) {
      return "" + future.join().getClass().getSimpleName();
    }
  }

  @BeforeEach
  void bind() {
    engine.put("t", new Target());
    engine.put("order", new Shop.Order());
  }

  @Test
  void argumentsConvertToTheDeclaredType() {
    assertThat(eval("t.ids([1, 2])")).isEqualTo("Long[1, 2]");
    assertThat(eval("t.rates({GOLD: 0.1})")).isEqualTo("{GOLD=0.1}");
    assertThat(eval("t.tiers(['GOLD']) + t.tiers(new Set(['SILVER']))"))
        .isEqualTo("[GOLD][SILVER]");
    assertThat(eval("t.grid([[1], [2, 3]])")).isEqualTo("[[1], [2, 3]]");
    assertThat(eval("t.bytes(new Uint8Array([0, 1, 255]).subarray(1))")).isEqualTo("[1, -1]");
    assertThat(eval("t.when(new Date(1000))")).isEqualTo("1970-01-01T00:00:01Z");
    assertThat(eval("t.name({getName: () => 'a'}) + t.name({name: 'b'})")).isEqualTo("ab");
    assertThat(eval("t.map(text => text.length)")).isEqualTo(3);
    assertThat(eval("t.later(Promise.resolve(1))")).isEqualTo("Long");
    assertThat(eval("t.id(9007199254740993n)")).isEqualTo(new BigInteger("9007199254740993"));
    assertThat(
            eval(
                "t.basket({id: 1, lines: [{product: 'tea', quantity: 2, price: 19.9}], coupons: [3]})"))
        .isEqualTo("Basket[id=1, lines=[Line[product=tea, quantity=2, price=19.9]], coupons=[3]]");
  }

  @Test
  void anArrayStaysLiveAndComesBackAsItself() {
    assertThat(eval("const out = []; t.fill(out); t.keep(out) === out && out[0]"))
        .isEqualTo("filled");
  }

  @Test
  void aConversionThatWouldLoseSomethingIsAnError() {
    Map.of(
            "t.whole(1.5)", "1.5 does not convert to int",
            "t.whole(2 ** 31)", "2147483648 does not convert to int",
            "t.whole(NaN)", "NaN does not convert to int",
            "t.whole(null)", "null does not convert to int",
            "t.whole('1')", "\"1\" does not convert to int",
            "t.id(2n ** 63n)", "does not convert to long",
            "t.ids([1, 0.5])", "0.5 does not convert to Long",
            "order.tier = 'TIN'", "\"TIN\" does not convert to Tier",
            "order.add({product: 'a', quantity: 1, colour: 2})", "Line has no component 'colour'",
            "t.map(() => 'x')", "Cannot return from Function.apply")
        .forEach(
            (script, message) ->
                assertThat(failureOf(script))
                    .hasMessageStartingWith("TypeError")
                    .hasMessageContaining(message));
  }

  @Test
  void overloadsResolveByValueTheSameWayEveryTime() {
    assertThat(
            eval(
                """
                const values = [4 / 2, 2 ** 40, 0.5, 1n, 'a', 'ab', () => {}, {}, true], seen = new Set();
                const pick = value => t.pick(value);
                for (let i = 0; i < 3000; i++) pick(i);
                for (let i = 0; i < 500; i++) seen.add(values.map(pick) + '|' + [1, 300].map(x => t.widths(x)));
                [...seen].join(' and ')
                """))
        .isEqualTo("int,long,double,long,String,String,Runnable,Object,Object|byte,Object");
  }

  @Test
  void varargsComeLast() {
    assertThat(
            eval(
                "[t.rest('a'), t.rest('a', 1, 'b'), t.rest('a', [1, 2]), t.rest('a', null)].join('|')"))
        .isEqualTo("alone|[1, b]|[1, 2]|[null]");
  }

  @Test
  void anAmbiguousCallListsTheCandidatesAndOneCanBeNamed() {
    assertThat(failureOf("t.pair(1, 1)"))
        .hasMessageContaining("ambiguous; it fits pair(double, int) and pair(int, double)");
    assertThat(eval("t['pair(double, int)'](1, 1) + t['pick(java.lang.Object)'](1)"))
        .isEqualTo("secondObject");
  }

  @Test
  void aCallThatFitsNothingListsWhatThereIs() {
    assertThat(failureOf("order.add('tea', 2)"))
        .hasMessageStartingWith(
            "TypeError: no overload of Order.add accepts (string, number); it has add(Line) and add(String, int, BigDecimal)");
  }

  @Test
  void anObjectOfAHiddenClassIsReachedThroughItsPublicSupertypes() {
    engine.put(
        "named",
        new Shop.Order() {
          public String secret() {
            return "hidden";
          }
        });
    engine.put("entry", Map.entry("k", 1));

    assertThat(eval("named.id + typeof named.secret + entry.getKey() + entry.value"))
        .isEqualTo("7undefinedk1");
  }

  @Test
  void aStaticMethodCanBeDetachedAndAnInstanceMethodCannot() {
    assertThat(eval("const {max} = Java.type('java.lang.Math'); max(1, 2.5) + max(-0, 1)"))
        .isEqualTo(3.5);
    assertThat(failureOf("const {pay} = order; pay()"))
        .hasMessageContaining("Order.pay was called without its object");
    assertThat(eval("order.getId.call(order) + order.getId.bind(order)()")).isEqualTo(14);
  }
}
