package org.lambdajs.it.typescript;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A host's classes, with each thing that is awkward to declare. */
public final class Model {
  private Model() {}

  /** The host's mark. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Api {}

  /** An enum. */
  public enum Tier {
    BASIC,
    GOLD
  }

  /** Has a converter. */
  public record Money(long cents) {}

  /** Can be written as a literal. */
  public record Line(@Api String sku, int qty, @Nullable String note) {}

  /** A union. */
  public sealed interface Payment {}

  /** One of its choices. */
  public record Card(String last4) implements Payment {}

  /** The other. */
  public record Cash(int coins) implements Payment {}

  /** Has the name of a type that declarations use, and members that are named as keywords. */
  @SuppressWarnings({"IdentifierName", "checkstyle:RecordComponentName"})
  public record Array(int function, int delete, int größe, int readonly, int constructor) {}

  /** Holds a second class of one simple name. */
  public static final class Legacy {
    private Legacy() {}

    /** The second. */
    public record Line(int number) {}
  }

  /** Leads to ever deeper types. */
  public record Page<T>(T first) {
    public Page<List<T>> grouped() {
      return new Page<>(List.of(first));
    }
  }

  /** A list that holds its own kind. */
  @SuppressWarnings("serial")
  public static final class Tree extends ArrayList<Tree> {}

  /** The variable. */
  public static class Order {
    private LocalDate day = LocalDate.of(2030, 1, 31);

    @Api
    public BigDecimal getTotal() {
      return BigDecimal.TEN;
    }

    @Api
    public List<Line> getLines() {
      return List.of(new Line("a", 2, null));
    }

    public Tier getTier() {
      return Tier.GOLD;
    }

    public Money getFee() {
      return new Money(250);
    }

    public @Nullable Order getParent() {
      return null;
    }

    public Optional<String> getCoupon() {
      return Optional.of("c");
    }

    public Map<String, Integer> getStock() {
      return Map.of("a", 1);
    }

    public Set<String> getTags() {
      return Set.of("t");
    }

    public List<@Nullable String> getNotes() {
      return Arrays.asList("n", null);
    }

    public Payment getPayment() {
      return new Cash(3);
    }

    public Array getOdd() {
      return new Array(1, 2, 3, 4, 5);
    }

    public Legacy.Line getOld() {
      return new Legacy.Line(1);
    }

    public Page<Line> getPage() {
      return new Page<>(getLines().get(0));
    }

    public Tree getTree() {
      return new Tree();
    }

    public LocalDate getDay() {
      return day;
    }

    public void setDay(LocalDate day) {
      this.day = day;
    }

    public int add(Line line) {
      return line.qty();
    }

    public String add(String sku, Tier tier, int... counts) {
      return sku;
    }

    public boolean has(Predicate<Line> test) {
      return getLines().stream().anyMatch(test);
    }

    public long charge(Money amount) {
      return amount.cents();
    }

    public int count(Set<String> skus, Map<String, Line> lines) {
      return skus.size() + lines.size();
    }

    public CompletableFuture<Line> later() {
      return CompletableFuture.completedFuture(getLines().get(0));
    }
  }
}
