package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdajs.GenericType;
import org.lambdajs.ScriptFunction;
import org.lambdajs.ScriptObject;
import org.lambdajs.contract.seam.Orders.Customer;
import org.lambdajs.contract.seam.Orders.Line;
import org.lambdajs.contract.seam.Orders.Order;

class DeclaredTypeTest extends Seam {
  /** One component of each type that is read from text. */
  public record Parsed(
      BigDecimal amount,
      LocalDate day,
      Instant at,
      ZonedDateTime zoned,
      Duration time,
      UUID id,
      Currency currency,
      Optional<LocalDate> maybe,
      Optional<String> absent,
      OptionalInt count) {}

  /** Overloads among which a newer conversion could choose differently. */
  public static class Choices {
    public String text(Object value) {
      return "Object";
    }

    public String text(BigDecimal value) {
      return "BigDecimal";
    }

    public String text(LocalDate value) {
      return "LocalDate";
    }

    public String text(Optional<String> value) {
      return "Optional";
    }

    public String text(Customer value) {
      return "Customer";
    }

    public String fraction(float value) {
      return "float";
    }

    public String fraction(Object... values) {
      return "varargs";
    }

    public String only(LocalDate value) {
      return "LocalDate";
    }

    public String only(UUID value) {
      return "UUID";
    }

    public String whole(int value) {
      return "int";
    }

    public String whole(long value) {
      return "long";
    }

    public float narrow(float value) {
      return value;
    }

    public int take(Order order) {
      return order.lines().size();
    }

    public int take(String other) {
      return 0;
    }

    public Object run(kotlin.jvm.functions.Function0<kotlin.Unit> action) {
      return action.invoke();
    }
  }

  @BeforeEach
  void bind() {
    engine.put("t", new Choices());
  }

  @Test
  void textBecomesTheDeclaredValue() {
    Parsed parsed =
        convert(
            """
        {amount: '3.30', day: '2030-01-31', at: '2030-01-31T13:00+01:00', zoned: '2030-01-31T13:00+01:00[Europe/Oslo]', time: 'PT2H',
         id: '00000000-0000-0000-0000-000000000001', currency: 'EUR', maybe: '2030-02-01', count: 3}""",
            Parsed.class);
    Instant at = Instant.parse("2030-01-31T12:00:00Z");
    assertThat(parsed)
        .isEqualTo(
            new Parsed(
                new BigDecimal("3.30"),
                LocalDate.of(2030, 1, 31),
                at,
                at.atZone(ZoneId.of("Europe/Oslo")),
                Duration.ofHours(2),
                new UUID(0, 1),
                Currency.getInstance("EUR"),
                Optional.of(LocalDate.of(2030, 2, 1)),
                Optional.empty(),
                OptionalInt.of(3)));
    for (String bad :
        List.of("day: '2030-02-30'", "amount: '3,30'", "id: '1-2-3-4-5'", "currency: 'euro'")) {
      assertThatThrownBy(() -> convert("{" + bad + "}", Parsed.class))
          .as(bad)
          .hasMessageContaining("does not convert to");
    }
  }

  @Test
  void aWorkingCallKeepsItsOverload() {
    assertThat(
            json(
                "[t.text('3.30'), t.text('2030-01-31'), t.text({name: 'a'}), t.fraction(1 / 3), t.fraction(0.5)].join()"))
        .isEqualTo("\"Object,Object,Object,varargs,float\"");
  }

  @Test
  void theTextChoosesWhereNothingElseFits() {
    assertThat(
            json(
                "['2030-01-31', '00000000-0000-0000-0000-000000000001'].map(text => t.only(text)).join()"))
        .isEqualTo("\"LocalDate,UUID\"");
  }

  @Test
  void aBoxChoosesItsOwnPrimitive() {
    assertThat(eval("t.whole(new (Java.type('java.lang.Long'))(1))")).isEqualTo("long");
  }

  @Test
  void anObjectBecomesABean() {
    Customer customer =
        convert(
            "{name: 'Ada', lines: [{sku: 'a', qty: 1, price: '2.50'}], friend: {age: 3}}",
            Customer.class);
    assertThat(customer.getName()).isEqualTo("Ada");
    assertThat(customer.getLines()).containsExactly(new Line("a", 1, new BigDecimal("2.50")));
    assertThat(customer.getFriend().getName() + customer.getFriend().getAge()).isEqualTo("nobody3");
    assertThat(convert("new class { get name() { return 'Bo' } }", Customer.class).getName())
        .isEqualTo("Bo");
    assertThatThrownBy(() -> convert("{nmae: 'Ada'}", Customer.class))
        .hasMessageContaining("Customer has no property 'nmae'");
    assertThatThrownBy(() -> convert("(o => o.friend = o)({})", Customer.class))
        .hasMessageContaining("RangeError");
  }

  @Test
  void aGenericTypeIsConvertedAndAFailureHasItsPath() {
    GenericType<Map<String, List<Line>>> type = new GenericType<>() {};
    assertThat(((ScriptObject) eval("({a: [{sku: 'x', qty: 1, price: 2}]})")).as(type))
        .isEqualTo(Map.of("a", List.of(new Line("x", 1, new BigDecimal(2)))));
    String order = "{lines: [{qty: 1}, {qty: 1}, {qty: 1}, {qty: 'many'}]}";
    assertThatThrownBy(() -> convert(order, Order.class))
        .hasMessageContaining("does not convert to int for Line.qty, at lines[3].qty");
    assertThatThrownBy(() -> ((ScriptObject) eval("({a: [{qty: 1.5}]})")).as(type))
        .hasMessageContaining("at a[0].qty");
    assertThat(errorOf("t.take(" + order + ")")).contains("at lines[3].qty");
  }

  @Test
  void fractionsComparatorsAndUnitWork() {
    List<Double> fractions = new ArrayList<>(List.of(0.3, 0.1, 1e12, 0.2));
    engine.put(
        "sort",
        (BiConsumer<List<Double>, Object>)
            (list, order) ->
                list.sort(((ScriptFunction) order).as(new GenericType<Comparator<Double>>() {})));
    engine.put("fractions", fractions);
    eval("sort(fractions, (a, b) => a - b)");
    assertThat(fractions).containsExactly(0.1, 0.2, 0.3, 1e12);
    assertThat(eval("t.narrow(1 / 3) === Math.fround(1 / 3)")).isEqualTo(true);
    assertThat(errorOf("t.narrow(2 ** 24 + 1)")).contains("does not convert to float");
    assertThat(eval("t.run(() => {})")).isSameAs(kotlin.Unit.INSTANCE);
    assertThat(eval("t.run(() => 5)")).isSameAs(kotlin.Unit.INSTANCE);
  }
}
