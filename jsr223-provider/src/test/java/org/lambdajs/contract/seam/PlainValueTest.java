package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.Checkpoint;
import org.lambdajs.GenericType;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.ScriptStoppedException;
import org.lambdajs.Values;
import org.lambdajs.contract.seam.Orders.Customer;
import org.lambdajs.contract.seam.Orders.Line;
import org.lambdajs.contract.seam.Orders.Order;

class PlainValueTest extends Seam {
  private final Order order = Orders.order();

  @BeforeEach
  void bind() {
    engine = newEngine(builder().values(Values.PLAIN));
    engine.put("order", order);
  }

  @Test
  void aRecordIsWhatItsJsonWouldGive() {
    assertThat(
            json(
                "[order.tier === 'GOLD', !order.discount, order.note, order.day < '2031', Array.isArray(order.lines), Object.getPrototypeOf(order) === Object.prototype, order.lines === order.lines]"))
        .isEqualTo("[true,true,null,true,true,true,true]");
    String text =
        "{\"tier\":\"GOLD\",\"day\":\"2030-01-31\",\"discount\":0,\"note\":null,\"lines\":[{\"sku\":\"a\",\"qty\":2,\"price\":23.3},{\"sku\":\"b\",\"qty\":1,\"price\":0.1}]}";
    assertThat(json("order")).isEqualTo(text);
    assertThat(json("structuredClone(order)")).isEqualTo(text);
  }

  @Test
  void oneValueIsPlainOrLiveWhateverTheOption() {
    engine.put("live", Values.live(order));
    assertThat(
            eval(
                "live.day.plusDays(1).toString() + Java.type('java.time.LocalDate').of(2030, 1, 1).year"))
        .isEqualTo("2030-02-012030");
    engine = newEngine(builder());
    engine.put("order", Values.plain(order));
    assertThat(eval("order.tier === 'GOLD'")).isEqualTo(true);
  }

  @Test
  void aServiceKeepsItsMethodsAndGivesPlainValues() {
    Customer service = new Customer();
    service.setLines(order.lines());
    engine.put("service", Values.service(service));
    engine.put("data", service);
    assertThat(eval("service.setAge(4); service.getLines()[0].price === 23.3")).isEqualTo(true);
    assertThat(errorOf("data.setAge(5)")).contains("is not a function");
    assertThat(service.getAge()).isEqualTo(4);
  }

  @Test
  void everyWayInIsPlain() throws ScriptException, NoSuchMethodException {
    ScriptFunction function =
        (ScriptFunction) eval("function isGold(o) { return o.tier === 'GOLD' } isGold");
    assertThat(invocable().invokeFunction("isGold", order)).isEqualTo(true);
    assertThat(function.call(order)).isEqualTo(true);
    assertThat(function.as(new GenericType<Predicate<Order>>() {}).test(order)).isTrue();
    assertThat(
            engine.eval("o.tier === 'GOLD'", new SimpleBindings(new HashMap<>(Map.of("o", order)))))
        .isEqualTo(true);
  }

  @Test
  void onlyWhatIsReadIsFetched() {
    Customer customer = new Customer();
    int[] fetched = {0};
    class Lines extends AbstractList<Line> implements RandomAccess {
      @Override
      public Line get(int index) {
        fetched[0]++;
        return new Line("s", index, BigDecimal.ONE);
      }

      @Override
      public int size() {
        return 10_000;
      }
    }
    customer.setLines(new Lines());
    engine.put("c", customer);
    assertThat(eval("c.name + c.name + c.lines.length + c.lines[9000].qty + c.lines[9000].sku"))
        .isEqualTo("nobodynobody100009000s");
    assertThat(customer.reads).isEqualTo(2);
    assertThat(fetched[0]).isEqualTo(1);
  }

  @Test
  void writesStayInTheScriptUntilTheValueIsBoundAgain() {
    eval("order.lines[0].qty = 9; order.lines.pop(); order.extra = 1; delete order.day");
    assertThat(order).isEqualTo(Orders.order());
    assertThat(json("[order.lines.length, order.lines[0].qty, Object.keys(order).join()]"))
        .isEqualTo("[1,9,\"tier,discount,note,lines,extra\"]");
    engine.put("order", order);
    assertThat(eval("order.lines.length")).isEqualTo(2);
  }

  @Test
  void eachEvaluationSeesWhatTheHostHasChanged() {
    Customer customer = new Customer();
    AtomicInteger count = new AtomicInteger();
    engine.put("c", customer);
    engine.put("count", count);
    assertThat(eval("c.name = 'mine'; [c.age, c.lines.length, count].join()")).isEqualTo("0,0,0");
    customer.setAge(5);
    customer.getLines().add(order.lines().get(0));
    count.set(2);
    assertThat(eval("[c.name, c.age, c.lines.length, count].join()")).isEqualTo("mine,5,1,2");
  }

  @Test
  void everyKindOfCallSeesWhatTheHostHasChanged() {
    List<String> blocked = new ArrayList<>();
    engine.put("blocked", blocked);
    ScriptObject holder = (ScriptObject) eval("({count: () => blocked.length})");
    ScriptFunction count = (ScriptFunction) holder.get("count");
    IntSupplier face = count.as(IntSupplier.class);
    for (Supplier<Object> call :
        List.<Supplier<Object>>of(
            face::getAsInt, count::call, () -> holder.invoke("count"), face::getAsInt)) {
      blocked.add("eve");
      assertThat(call.get()).isEqualTo(blocked.size());
    }
  }

  /** Its members lose something as plain data. */
  public record Exact(
      int count, BigDecimal total, ZonedDateTime at, byte[] bytes, List<BigDecimal> parts) {}

  /** Its id can't be set. */
  public static class Saved {
    public String name = "a";
    int id;

    public int getId() {
      return id;
    }
  }

  @Test
  void aWriteCostsTheOtherMembersNothing() {
    BigDecimal total = new BigDecimal("12345678901234567.89");
    Exact exact =
        new Exact(
            1,
            total,
            ZonedDateTime.parse("2030-01-31T12:00+08:00[Asia/Shanghai]"),
            new byte[] {1},
            List.of(total));
    Saved saved = new Saved();
    saved.id = 42;
    engine.put("exact", exact);
    engine.put("saved", saved);
    assertThat(convert("(exact.count = 2, exact.parts.unshift(1), exact)", Exact.class))
        .isEqualTo(new Exact(2, total, exact.at(), exact.bytes(), List.of(BigDecimal.ONE, total)));
    assertThatThrownBy(() -> convert("(saved.name = 'b', saved)", Saved.class))
        .hasMessageContaining("'id' of Saved is read-only");
  }

  @Test
  void streamsAndDateKeysHaveTheirJsonForm() {
    engine.put(
        "v", List.of(Stream.of(1, 2), List.of(3).iterator(), Map.of(Date.from(Instant.EPOCH), 4)));
    assertThat(json("v")).isEqualTo("[[1,2],[3],{\"1970-01-01T00:00:00.000Z\":4}]");
    assertThat(eval("v[1][0]")).isEqualTo(3);
  }

  @Test
  void aLambdaThatHidesItsTypesGetsAdvice() {
    engine.put("erased", (Function<LocalDate, Integer>) LocalDate::getYear);
    engine.put(
        "typed",
        new Function<LocalDate, Integer>() {
          @Override
          public Integer apply(LocalDate day) {
            return day.getYear();
          }
        });
    assertThat(errorOf("erased(order.day)")).contains("TypeError", "LocalDate", "anonymous class");
    assertThat(eval("typed(order.day)")).isEqualTo(2030);
  }

  @Test
  void lambdasAndFuturesGivePlainValuesAndTakeTheOriginals() {
    engine.put("find", (Function<String, Order>) id -> order);
    engine.put("same", (Predicate<Order>) given -> given == order);
    engine.put("later", (Supplier<Object>) () -> CompletableFuture.completedFuture(order));
    assertThat(json("[find('a').tier === 'GOLD', same(order), ['x'].map(find)[0].day]"))
        .isEqualTo("[true,true,\"2030-01-31\"]");
    assertThat((CompletableFuture<?>) eval("(async () => (await later()).tier === 'GOLD')()"))
        .isCompletedWithValueMatching(Boolean.TRUE::equals);
  }

  @Test
  void aValueGoesBackAsItsOwnType() {
    assertThat(convert("order", Order.class)).isSameAs(order);
    Order changed = convert("(order.lines[1].qty = 5, order)", Order.class);
    assertThat(changed.lines())
        .containsExactly(order.lines().get(0), new Line("b", 5, new BigDecimal("0.10")));
    assertThat(changed.day()).isEqualTo(order.day());
  }

  @Test
  void aLongKeepsItsDigits() {
    engine.put("ids", Map.of("id", Long.MAX_VALUE));
    assertThat(json("[{...ids}, '' + ids.id]"))
        .isEqualTo("[{\"id\":9223372036854775807},\"9223372036854775807\"]");
  }

  @Test
  void aCycleOfAnyLengthIsAnErrorOnlyInJson() {
    for (int length : new int[] {1, 2, 100}) {
      Customer first = new Customer();
      Customer last = first;
      for (int i = 1; i < length; i++) {
        last.setFriend(new Customer());
        last = last.getFriend();
      }
      last.setFriend(first);
      engine.put("c", first);
      assertThat(eval("c.friend.friend.friend.name + structuredClone(c).friend.age"))
          .isEqualTo("nobody0");
      assertThat(errorOf("JSON.stringify(c)")).contains("TypeError", "circular");
    }
  }

  @Test
  void anObjectThatIsReachedTwiceIsTwo() {
    List<String> shared = List.of();
    engine.put("m", Map.of("a", shared, "b", shared));
    assertThat(eval("m.a.push(1); m.b.length")).isEqualTo(0);
  }

  @Test
  void aCheckpointKeepsTheWritesForEachCopy() throws ScriptException {
    Bindings scope = engine.createBindings();
    scope.put("order", order);
    engine.eval("const first = order.lines[0]; first.qty = 9; order.extra = [1]", scope);
    Checkpoint checkpoint = Checkpoint.of(scope);
    String script =
        "first.qty++; [order.lines[0].qty, first === order.lines[0], order.extra.push(2), order.tier].join()";
    assertThat(engine.eval(script, checkpoint.newBindings())).isEqualTo("10,true,2,GOLD");
    assertThat(engine.eval(script, checkpoint.newBindings())).isEqualTo("10,true,2,GOLD");
  }

  @Test
  void thePolicyAndTheLimitsHold() {
    engine = newEngine(builder().values(Values.PLAIN).access(Access.DATA).maxSteps(100_000));
    engine.put("order", order);
    engine.put("c", new Customer());
    engine.put("huge", Collections.nCopies(100_000_000, order));
    assertThat(eval("order.lines.pop().sku + huge[99999999].tier")).isEqualTo("bGOLD");
    assertThat(errorOf("c.name")).contains("lambdajs.access=objects");
    assertThatThrownBy(() -> engine.eval("huge.pop()")).isInstanceOf(ScriptStoppedException.class);
  }
}
