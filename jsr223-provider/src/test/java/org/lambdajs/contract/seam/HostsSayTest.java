package org.lambdajs.contract.seam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdajs.ValueConverter;
import org.lambdajs.Values;
import org.lambdajs.contract.seam.Orders.Customer;

public class HostsSayTest extends Seam {
  /** What scripts see as text. */
  public record Money(long cents) {}

  /** Holds it. */
  public record Bill(Money total, List<Money> parts) {}

  /** Takes it. */
  public static class Till {
    public Money twice(Money money) {
      return new Money(2 * money.cents());
    }

    public String pick(Money money) {
      return "Money";
    }

    public String pick(Object other) {
      return "Object";
    }

    public long seconds(com.google.protobuf.Duration time) {
      return time.getSeconds();
    }
  }

  public static final ValueConverter<Money> MONEY =
      ValueConverter.of(
          Money.class,
          String.class,
          money -> money.cents() + "c",
          text -> new Money(Long.parseLong(text.replace("c", ""))));

  @Test
  void aConverterWorksBothWaysLiveAndPlain() {
    for (Values mode : Values.values()) {
      engine = newEngine(builder().values(mode).converters(MONEY));
      engine.put("bill", new Bill(new Money(5), List.of(new Money(2))));
      engine.put("till", Values.live(new Till()));
      engine.put("byPrice", Map.of(new Money(3), "x"));
      assertThat(
              json(
                  "[bill, bill.total === '5c', till.twice('4c'), till.twice({cents: 1}), till.pick('4c'), byPrice, byPrice['3c']]"))
          .isEqualTo(
              "[{\"total\":\"5c\",\"parts\":[\"2c\"]},true,\"8c\",\"2c\",\"Object\",{\"3c\":\"x\"},\"x\"]");
      assertThat(convert("{total: '1c', parts: ['2c']}", Bill.class))
          .isEqualTo(new Bill(new Money(1), List.of(new Money(2))));
      assertThatThrownBy(() -> convert("{parts: ['1c', 'x']}", Bill.class))
          .hasMessageContainingAll("NumberFormatException", "at parts[1]");
    }
  }

  private static Map<String, Object> fieldsOf(Message message) {
    Map<String, Object> fields = new LinkedHashMap<>();
    message
        .getDescriptorForType()
        .getFields()
        .forEach(field -> fields.put(field.getJsonName(), message.getField(field)));
    return fields;
  }

  @Test
  void oneConverterServesAFamilyAndTheNearestWins() {
    engine =
        newEngine(
            builder()
                .converters(
                    ValueConverter.toScript(
                        com.google.protobuf.StringValue.class,
                        com.google.protobuf.StringValue::getValue))
                .converters(ValueConverter.toScript(Message.class, HostsSayTest::fieldsOf))
                .converters(
                    ValueConverter.toJava(
                        Message.class,
                        Long.class,
                        (seconds, type) -> {
                          Message empty = com.google.protobuf.Internal.getDefaultInstance(type);
                          return empty.toBuilder()
                              .setField(
                                  empty.getDescriptorForType().findFieldByName("seconds"), seconds)
                              .build();
                        })));
    engine.put(
        "all",
        List.of(
            com.google.protobuf.Duration.newBuilder().setSeconds(3).build(),
            com.google.protobuf.StringValue.of("a")));
    engine.put("till", new Till());
    assertThat(json("[all, till.seconds(4)]")).isEqualTo("[[{\"seconds\":3,\"nanos\":0},\"a\"],4]");
  }

  @Test
  void anOptionNamesTheClassesThatHoldConverters() {
    engine = newEngine(builder().set("converters", HostsSayTest.class.getName()));
    engine.put("money", new Money(5));
    assertThat(eval("money")).isEqualTo("5c");
    for (String wrong : List.of("no.Such", "java.lang.String")) {
      engine = newEngine(builder().set("converters", wrong));
      assertThatThrownBy(() -> engine.eval("1"))
          .hasMessageContaining("lambdajs.converters names " + wrong);
    }
  }

  @Test
  void aPrimitiveHasNoConverter() {
    assertThatThrownBy(() -> ValueConverter.toScript(Long.class, String::valueOf))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("java.lang.Long");
  }

  @Test
  void aStrictReadOfAMissingNameIsAnError() {
    for (Values mode : Values.values()) {
      engine = newEngine(builder().values(mode).strictReads(true));
      engine.put("order", Orders.order());
      engine.put("c", new Customer());
      assertThat(errorOf("order.discont > 100"))
          .contains("TypeError: Order has no property 'discont' (did you mean 'discount'?)");
      for (String loud :
          List.of(
              "c['nmae']",
              "const {nmae} = c",
              "order.lines[0].qtty ?? 0",
              "order?.lines[0].qtty",
              "typeof order.dya.x",
              "`${order.dya}`",
              "for (let i = 0; i < 9000; i++) (i < 8999 ? {x: 1} : order).x")) {
        assertThat(errorOf("{" + loud + "}")).as(loud).contains("has no property");
      }
    }
  }

  @Test
  void probesStayQuiet() {
    for (Values mode : Values.values()) {
      engine = newEngine(builder().values(mode).strictReads(true));
      engine.put("order", Orders.order());
      engine.put("map", Map.of());
      assertThat(
              json(
                  "[order?.x, order.x?.y, order?.['x'], order.x?.(), order.then, order.toJSON, order[Symbol.iterator], map.x, (({x = null}) => x)(order), Reflect.get(order, 'x')].every(v => v == null)"))
          .isEqualTo("true");
      assertThat(
              json(
                  "[typeof order.x, typeof order['x'] === 'undefined', 'x' in order, Array.from(order).length, JSON.stringify(order).length > 0]"))
          .isEqualTo("[\"undefined\",true,false,0,true]");
    }
  }
}
