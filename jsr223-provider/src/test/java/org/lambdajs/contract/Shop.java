package org.lambdajs.contract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A host's own classes. */
public final class Shop {
  private Shop() {}

  public enum Tier {
    SILVER,
    GOLD
  }

  public record Line(String product, int quantity, BigDecimal price) {}

  public record Basket(long id, List<Line> lines, List<Long> coupons) {}

  public interface Rule {
    int apply(int amount);

    default int twice(int amount) {
      return apply(apply(amount));
    }
  }

  public interface Named {
    String getName();
  }

  public static final class OutOfStock extends Exception {
    private static final long serialVersionUID = 1;

    public OutOfStock(String product) {
      super(product + " is sold out");
    }
  }

  public static class Order {
    public String note = "none";
    private long id = 7;
    private Tier tier = Tier.SILVER;
    private boolean paid;
    private final List<Long> coupons = new ArrayList<>();

    public static int twice(int number) {
      return 2 * number;
    }

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }

    public Tier getTier() {
      return tier;
    }

    public void setTier(Tier tier) {
      this.tier = tier;
    }

    public boolean isPaid() {
      return paid;
    }

    public List<Long> getCoupons() {
      return coupons;
    }

    public void pay() {
      paid = true;
    }

    public String add(Line line) {
      return line.toString();
    }

    public String add(String product, int quantity, BigDecimal price) {
      return add(new Line(product, quantity, price));
    }

    public void raise(Throwable exception) throws Throwable {
      throw exception;
    }
  }
}
