package org.lambdajs.engine.builtins.url;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Strings;

/** Creates the intrinsics of this package, and reads the arguments that they have in common. */
public final class UrlFamily {
  private static final int REPLACEMENT = 0xFFFD;

  private UrlFamily() {}

  public static JsObject create(Realm realm, Intrinsic id) {
    return switch (id) {
      case URL -> UrlConstructorTable.INSTANCE.constructor(realm);
      case URL_PROTOTYPE ->
          UrlPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      case URL_SEARCH_PARAMS -> SearchParamsConstructorTable.INSTANCE.constructor(realm);
      case URL_SEARCH_PARAMS_PROTOTYPE ->
          SearchParamsPrototypeTable.INSTANCE.table().create(realm, realm.objectPrototype());
      case URL_SEARCH_PARAMS_ITERATOR_PROTOTYPE ->
          SearchParamsIteratorTable.INSTANCE
              .table()
              .create(realm, realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
      default -> throw new IllegalArgumentException(id.name());
    };
  }

  /** The value as a string with U+FFFD for each lone surrogate. It pays for parsing the string. */
  static String text(Realm realm, Object value) {
    String text = Conversions.toStr(realm, value);

    realm.agent.chargeAllocation(
        Strings.checkLength(realm, (long) text.length() * PercentEncoding.MAX_GROWTH));
    realm.agent.noteAllocation(Footprint.OBJECT);
    realm.agent.requireHeadroom();
    StringBuilder scalars = new StringBuilder(text.length());
    realm.agent.chargeUnstoppable(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      boolean isLone = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
      scalars.appendCodePoint(isLone ? REPLACEMENT : codePoint);
      i += Character.charCount(codePoint);
    }
    return scalars.toString();
  }

  /** An argument for which {@code undefined} is a string like any other, and absence an error. */
  static String required(Realm realm, Object[] arguments, int index, String name) {
    if (index >= arguments.length) {
      throw realm.typeError("The argument '" + name + "' is required");
    }
    return text(realm, arguments[index]);
  }

  /** Null for an argument that is absent or {@code undefined}. */
  static @Nullable String optional(Realm realm, Object[] arguments, int index) {
    return index >= arguments.length || arguments[index] == UNDEFINED
        ? null
        : text(realm, arguments[index]);
  }
}
