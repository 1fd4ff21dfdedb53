package org.lambdajs.contract.seam;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The host's model. */
public final class Orders {
  private Orders() {}

  /** A customer's standing. */
  public enum Tier {
    BASIC,
    GOLD
  }

  /** One line of an order. */
  public record Line(String sku, int qty, BigDecimal price) {}

  /** An order. */
  public record Order(
      Tier tier, LocalDate day, BigDecimal discount, Optional<String> note, List<Line> lines) {}

  /** A result. */
  public record Quote(BigDecimal total) {}

  /** A bean that counts how often its getters run. */
  public static class Customer {
    int reads;
    private String name = "nobody";
    private int age;
    private List<Line> lines = new ArrayList<>();
    private Customer friend;

    public String getName() {
      reads++;
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getAge() {
      reads++;
      return age;
    }

    public void setAge(int age) {
      this.age = age;
    }

    public List<Line> getLines() {
      reads++;
      return lines;
    }

    public void setLines(List<Line> lines) {
      this.lines = lines;
    }

    public Customer getFriend() {
      reads++;
      return friend;
    }

    public void setFriend(Customer friend) {
      this.friend = friend;
    }
  }

  static Order order() {
    List<Line> lines =
        List.of(
            new Line("a", 2, new BigDecimal("23.30")), new Line("b", 1, new BigDecimal("0.10")));
    return new Order(
        Tier.GOLD,
        LocalDate.of(2030, 1, 31),
        BigDecimal.ZERO,
        Optional.empty(),
        new ArrayList<>(lines));
  }
}
