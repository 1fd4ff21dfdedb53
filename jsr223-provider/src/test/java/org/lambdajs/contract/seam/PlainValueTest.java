package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.Access;
import org.lambdajs.Checkpoint;
import org.lambdajs.GenericType;
import org.lambdajs.ScriptFunction;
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
        .containsExactly(order.lines().get(0), new Line("b", 5, new BigDecimal("0.1")));
    assertThat(changed.day()).isEqualTo(order.day());
  }

  @Test
  void aLongKeepsItsDigits() {
    engine.put("ids", Map.of("id", Long.MAX_VALUE));
    assertThat(json("[ids, '' + ids.id]"))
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
