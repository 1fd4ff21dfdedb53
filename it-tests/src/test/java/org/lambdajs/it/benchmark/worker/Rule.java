package org.lambdajs.it.benchmark.worker;

import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;

/** The pricing rule that most embedding jobs run, with its data and its answer. */
public final class Rule {
  private static final String STEPS =
      """
      var total = 0;
      for (var i = 0; i < lines.size(); i++) {
        var line = lines.get(i);
        total += line.getPrice() * line.getQuantity();
      }
      var discount = tier === 'gold' ? 0.15 : tier === 'silver' ? 0.05 : 0;
      """;
  private static final String ANSWER = "Math.round(total * (1 - discount)) + fee";

  /** Ends in its answer, so that more terms can be appended. */
  static final String SCRIPT = STEPS + ANSWER;

  static final String FUNCTION =
      "function rule(lines, tier, fee) {" + STEPS + "return " + ANSWER + ";}";

  static final List<Line> LINES =
      new ArrayList<>(List.of(new Line(19.9, 2), new Line(5.25, 10), new Line(120, 1)));
  static final String TIER = "gold";

  /** 212.30 less 15%, rounded. */
  private static final int DISCOUNTED_TOTAL = 180;

  /** A bean, as an application would bind it. */
  public static final class Line {
    private final double price;
    private final int quantity;

    Line(double price, int quantity) {
      this.price = price;
      this.quantity = quantity;
    }

    public double getPrice() {
      return price;
    }

    public int getQuantity() {
      return quantity;
    }
  }

  private Rule() {}

  static int fee(long call) {
    return (int) (call & 1023);
  }

  static Bindings bind(Bindings bindings, long call) {
    bindings.put("lines", LINES);
    bindings.put("tier", TIER);
    bindings.put("fee", fee(call));
    return bindings;
  }

  static void check(Object result, long added) {
    long expected = DISCOUNTED_TOTAL + added;
    if (!(result instanceof Number number) || number.doubleValue() != expected) {
      throw new IllegalStateException("the rule gave " + result + " instead of " + expected);
    }
  }
}
