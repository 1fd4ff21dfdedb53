package org.lambdajs.interop.cost;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.value.Descriptions;

/**
 * For a member that formats in a locale. The JDK keeps data on each such locale for good, so it is
 * given only so many that it has no data for.
 */
final class LocaleCharge implements Charge.Supervision {
  private static final int MAX_LOCALES = 512;
  private static final int MAX_LENGTH = 128;

  private static final Set<Locale> ADMITTED = ConcurrentHashMap.newKeySet();
  private static final FirstUse.ByName DATA = new FirstUse.ByName(8);

  /** Listing them is slow, and few processes come to need it. */
  private static final class Available {
    static final Set<Locale> LOCALES = Set.copyOf(Arrays.asList(Locale.getAvailableLocales()));
  }

  private final @Nullable Charge other;

  /** {@code other} is what the member costs besides. */
  LocaleCharge(@Nullable Charge other) {
    this.other = other;
  }

  @Override
  public void levy(Realm realm, @Nullable Object target, @Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (argument instanceof Locale locale) {
        String name = locale.toString();
        realm.agent.charge(name.length());
        if (name.length() > MAX_LENGTH || !(admits(locale) || Available.LOCALES.contains(locale))) {
          throw realm.rangeError(
              "Java has no data for the locale "
                  + Descriptions.of(name)
                  + ", and this JVM is at its limit for such locales; use one of Locale.getAvailableLocales()");
        }
        DATA.of(name).expect(realm.agent);
      }
    }
    if (other != null) {
      other.levy(realm, target, arguments);
    }
  }

  private static boolean admits(Locale locale) {
    return ADMITTED.contains(locale) || (ADMITTED.size() < MAX_LOCALES && ADMITTED.add(locale));
  }

  @Override
  public @Nullable Object perform(
      Realm realm,
      @Nullable Object target,
      @Nullable Object[] arguments,
      UnaryOperator<@Nullable Object> call) {
    return other instanceof Supervision supervision
        ? supervision.perform(realm, target, arguments, call)
        : call.apply(target);
  }
}
