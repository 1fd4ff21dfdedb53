package org.lambdajs.engine.builtins.intl.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.builtins.intl.tag.LocaleChoice;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;

/**
 * Turns the locales and options of a script into the settings of one service. Settings are
 * thread-safe and hold nothing of a realm, so the process shares them. Reading options is the cheap
 * half of the work; the costly half, asking ICU4J, is skipped for values that were seen before; and
 * {@link RecentCalls} skips both.
 */
public final class Service<T> {
  /** The cheap half. */
  public interface Reader<T> {
    /** {@code context} is what was passed to {@link Service#get}. */
    Maker<T> read(Options options, @Nullable Object context);
  }

  /** The costly half. It may depend only on the locale and on what the options noted. */
  public interface Maker<T> {
    T make(LocaleChoice choice);
  }

  private final boolean coercesOptions;
  private final Reader<T> reader;

  /** Options such as a currency or a time zone load further data of a locale. */
  private final FirstUse.ByName data = new FirstUse.ByName(8);

  private final RecentCalls<T> recent = new RecentCalls<>();
  private final BoundedCache<List<@Nullable Object>, T> made =
      new BoundedCache<>(Tuning.CACHED_FORMATTERS);

  private Service(boolean coercesOptions, Reader<T> reader) {
    this.coercesOptions = coercesOptions;
    this.reader = reader;
  }

  /** One of the older services, which take a primitive for an object. */
  public static <T> Service<T> coercing(Reader<T> reader) {
    return new Service<>(true, reader);
  }

  public static <T> Service<T> strict(Reader<T> reader) {
    return new Service<>(false, reader);
  }

  public T get(Realm realm, Object locales, Object options) {
    return get(realm, locales, options, null);
  }

  /** {@code context} is anything else that the settings depend on, such as the default zone. */
  public T get(Realm realm, Object locales, Object options, @Nullable Object context) {
    int hash = RecentCalls.hash(realm, locales, options);
    T settings = recent.find(hash, realm, locales, options, context);
    if (settings == null) {
      settings = read(realm, locales, options, context);
      recent.add(hash, realm, locales, options, context, settings);
    }
    return settings;
  }

  private T read(Realm realm, Object locales, Object given, @Nullable Object context) {
    LanguageTag tag = LocaleLists.choose(realm, locales);
    Options options = coercesOptions ? Options.coerced(realm, given) : Options.strict(realm, given);
    options.note(tag.toString());
    Maker<T> maker = reader.read(options, context);
    T settings = made.get(options.noted());
    if (settings == null) {
      Results.chargeFormatter(realm);
      LocaleChoice choice = new LocaleChoice(tag);
      data.of(choice.available()).expect(realm.agent);
      settings = IcuFailure.guard(realm, () -> maker.make(choice));
      made.put(options.noted(), settings);
    }
    return settings;
  }
}
