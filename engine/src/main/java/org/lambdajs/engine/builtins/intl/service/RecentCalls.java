package org.lambdajs.engine.builtins.intl.service;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.tag.LanguageTag;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Property;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Rope;
import org.lambdajs.engine.runtime.value.Strings;

/**
 * Remembers the settings for arguments whose reading no script can observe: one locale, and a plain
 * object of primitives. It compares what the object has, instead of asking for all it could have.
 */
final class RecentCalls<T> {
  private static final int UNSUITABLE = -1;
  private static final int MAX_PROPERTIES = 32;
  private static final int MAX_TEXT_LENGTH = 64;

  /** Pairs, the newer first. Threads race for places, which is safe as calls are immutable. */
  private final @Nullable Call<?>[] calls = new Call<?>[Tuning.CACHED_FORMATTERS];

  /** Where to look for these arguments. */
  static int hash(Realm realm, Object locales, Object options) {
    Object locale = localeOf(locales);
    // Any other primitive is a list of locales, whose length its prototype may give.
    if (locale != UNDEFINED && !isShortText(locale) && !(locale instanceof LanguageTag)) {
      return UNSUITABLE;
    }
    int hash = locale.hashCode();
    if (options != UNDEFINED) {
      if (!(options instanceof JsObject object) || !isPlain(realm, object)) {
        return UNSUITABLE;
      }
      hash += object.shape.id;
      for (Property property : object.shape.properties()) {
        Object value = Storage.readSlot(object, property.slot);
        if (!isShortPrimitive(value)) {
          return UNSUITABLE;
        }
        hash = hash * 31 + value.hashCode();
      }
    }
    return (hash ^ (hash >>> 16)) & (Tuning.CACHED_FORMATTERS - 2);
  }

  @SuppressWarnings("unchecked") // Only add() stores calls.
  @Nullable T find(
      int hash, Realm realm, Object locales, Object options, @Nullable Object context) {
    if (hash == UNSUITABLE) {
      return null;
    }
    for (int place = hash; place <= hash + 1; place++) {
      Call<?> call = calls[place];
      if (call != null && call.matches(realm, locales, options, context)) {
        return (T) call.settings;
      }
    }
    return null;
  }

  void add(
      int hash, Realm realm, Object locales, Object options, @Nullable Object context, T settings) {
    if (hash != UNSUITABLE) {
      calls[hash + 1] = calls[hash];
      calls[hash] = new Call<>(realm, locales, options, context, settings);
    }
  }

  /** What stands for a string, an {@code Intl.Locale}, or an array that has just one string. */
  private static Object localeOf(Object locales) {
    if (locales instanceof JsArray array && array.isSimple() && array.length() == 1) {
      return array.store instanceof Object[] store && store[0] instanceof String tag ? tag : array;
    }
    if (locales instanceof IntlObject object) {
      return object.settings();
    }
    return locales instanceof Rope rope && Strings.length(rope) <= MAX_TEXT_LENGTH
        ? rope.toString()
        : locales;
  }

  private static boolean isPlain(Realm realm, JsObject object) {
    return (object.getClass() == JsObject.class || object instanceof Slots.Of2)
        && !(object.shape instanceof Dictionary)
        && !object.shape.isLazy()
        && object.shape.size() <= MAX_PROPERTIES
        && object.prototype == realm.objectPrototype()
        && realm.isUntouched(Intrinsic.OBJECT_PROTOTYPE);
  }

  private static boolean isShortText(Object value) {
    return value instanceof String text && text.length() <= MAX_TEXT_LENGTH;
  }

  private static boolean isShortPrimitive(Object value) {
    return isShortText(value)
        || value == UNDEFINED
        || value instanceof Boolean
        || Numbers.isNumber(value);
  }

  private static final class Call<T> {
    final T settings;
    private final Object locale;
    private final Locale hostLocale;
    private final @Nullable Object context;
    private final @Nullable Shape shape;
    private final Property[] properties;
    private final Object[] values;

    Call(Realm realm, Object locales, Object options, @Nullable Object context, T settings) {
      this.settings = settings;
      this.locale = localeOf(locales);
      this.hostLocale = realm.agent.host.locale();
      this.context = context;
      this.shape = options instanceof JsObject object ? object.shape : null;
      this.properties = shape == null ? new Property[0] : shape.properties();
      this.values = new Object[properties.length];
      Arrays.setAll(values, i -> Storage.readSlot((JsObject) options, properties[i].slot));
    }

    boolean matches(Realm realm, Object locales, Object options, @Nullable Object otherContext) {
      if (shape != (options instanceof JsObject object ? object.shape : null)) {
        return false;
      }
      for (int i = 0; i < values.length; i++) {
        if (!values[i].equals(Storage.readSlot((JsObject) options, properties[i].slot))) {
          return false;
        }
      }
      return locale.equals(localeOf(locales))
          && hostLocale.equals(realm.agent.host.locale())
          && Objects.equals(context, otherContext);
    }
  }
}
