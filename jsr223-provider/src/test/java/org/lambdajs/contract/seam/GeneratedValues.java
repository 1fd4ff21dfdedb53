package org.lambdajs.contract.seam;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Makes nested Java values of every kind that has a form in JSON, from a seed. */
public final class GeneratedValues {
  /** An enum with a constant that has a class of its own. */
  public enum Colour {
    RED,
    GREEN {
      @Override
      public String toString() {
        return "green";
      }
    }
  }

  /** A record with a getter beside its components. */
  public record Pair(Object a, Object b, float weight) {
    public boolean isEmpty() {
      return a == null;
    }
  }

  /** A bean with a field and getters. */
  public static final class Bean {
    public Object a;
    private Object b;
    private boolean open;

    public Object getB() {
      return b;
    }

    public boolean isOpen() {
      return open;
    }
  }

  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "b",
          "0",
          "1",
          "10",
          "-1",
          "01",
          "length",
          "size",
          "get",
          "toString",
          "constructor",
          "__proto__",
          "x y",
          "\"\\\n\u00e9\ud83d\ude00");

  private final Random random;

  GeneratedValues(long seed) {
    random = new Random(seed);
  }

  @SafeVarargs
  private <T> T oneOf(Supplier<? extends T>... makers) {
    return makers[random.nextInt(makers.length)].get();
  }

  Object value(int depth) {
    return depth == 0 || random.nextInt(4) == 0 ? scalar() : container(depth - 1);
  }

  Object container(int depth) {
    return oneOf(
        () -> new Pair(value(depth), value(depth), random.nextFloat()),
        () -> bean(depth),
        () -> fill(oneOf(ArrayList::new, LinkedList::new, LinkedHashSet::new), depth),
        () -> fill(new ArrayList<>(), depth).toArray(),
        () ->
            oneOf(
                () -> new int[] {random.nextInt(9), 0},
                () -> new double[] {random.nextDouble()},
                () -> new boolean[] {false},
                () -> new float[] {0.1f},
                () -> new long[0]),
        () -> map(depth));
  }

  private Bean bean(int depth) {
    Bean bean = new Bean();
    bean.a = value(depth);
    bean.b = Optional.ofNullable(value(depth));
    bean.open = random.nextBoolean();
    return bean;
  }

  private Collection<Object> fill(Collection<Object> collection, int depth) {
    for (int i = random.nextInt(5); i > 0; i--) {
      collection.add(value(depth));
    }
    return collection;
  }

  private Map<Object, Object> map(int depth) {
    List<Supplier<Object>> kinds =
        List.of(
            this::text,
            this::text,
            () -> random.nextInt(20) - 5,
            () -> (long) random.nextInt(20),
            () -> random.nextInt(8) / 2.0,
            () -> Colour.RED,
            this::id,
            () -> time().toLocalDate());
    Supplier<Object> keys = kinds.get(random.nextInt(kinds.size()));
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      map.put(keys.get(), value(depth));
    }
    return map;
  }

  private String text() {
    return TEXTS.get(random.nextInt(TEXTS.size()));
  }

  private UUID id() {
    return new UUID(random.nextLong(), random.nextLong());
  }

  private ZonedDateTime time() {
    long seconds = random.nextInt() / 60 * 60L + (random.nextBoolean() ? 0 : 7);
    return Instant.ofEpochSecond(seconds, oneOf(() -> 0, () -> 120_000_000, () -> 1))
        .atZone(ZoneId.of(oneOf(() -> "UTC", () -> "Europe/Berlin", () -> "+05:30")));
  }

  private Object scalar() {
    return oneOf(
        () ->
            oneOf(
                () -> null,
                random::nextBoolean,
                this::text,
                () -> 'c',
                () -> new StringBuilder(text()),
                () -> new char[] {'h', 'i'},
                () -> new byte[] {1, -2, 3, 4}),
        this::number,
        () ->
            oneOf(
                () -> Colour.values()[random.nextInt(2)],
                this::id,
                () -> Currency.getInstance("EUR"),
                () -> Locale.GERMANY,
                () -> URI.create("a:b")),
        () ->
            oneOf(
                Optional::empty,
                () -> Optional.of(number()),
                () -> OptionalInt.of(0),
                OptionalDouble::empty,
                () -> new AtomicBoolean(false)),
        this::temporal);
  }

  private Object number() {
    return oneOf(
        () -> random.nextInt(3),
        random::nextInt,
        () -> random.nextLong() >> 11,
        () -> (short) random.nextInt(),
        () -> (byte) random.nextInt(),
        random::nextGaussian,
        () -> random.nextFloat() * 1e10f,
        () -> -0.0,
        () -> BigInteger.valueOf(random.nextInt()),
        () -> new AtomicInteger(2),
        () -> new BigDecimal("0.00"),
        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 1 + random.nextInt(20)));
  }

  private Object temporal() {
    ZonedDateTime time = time();
    return oneOf(
        () -> time,
        time::toInstant,
        time::toLocalDate,
        time::toLocalTime,
        time::toLocalDateTime,
        time::toOffsetDateTime,
        time::getZone,
        time::getDayOfWeek,
        () -> YearMonth.from(time),
        () -> MonthDay.from(time),
        () -> Year.from(time),
        () -> time.toOffsetDateTime().toOffsetTime(),
        () -> Duration.ofMillis(random.nextInt()),
        () -> Period.of(1, 2, 3),
        () -> Date.from(time.toInstant()));
  }
}
