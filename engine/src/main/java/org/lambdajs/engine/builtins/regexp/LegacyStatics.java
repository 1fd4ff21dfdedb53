package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Setter;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** {@code RegExp.$1} and its siblings, which describe the realm's latest match. */
@Builtins("RegExp")
final class LegacyStatics {
  private LegacyStatics() {}

  @Getter("input")
  static Object input(Realm realm, Object self) {
    RealmMatcher matcher = matcher(realm, self);
    return matcher.assignedInput != null ? matcher.assignedInput : matcher.latestInput();
  }

  @Setter("input")
  static void setInput(Realm realm, Object self, Object value) {
    matcher(realm, self).assignedInput = toStr(realm, value);
  }

  @Getter("lastMatch")
  static Object lastMatch(Realm realm, Object self) {
    return group(realm, self, 0);
  }

  @Getter("lastParen")
  static Object lastParen(Realm realm, Object self) {
    int last = matcher(realm, self).latestBounds().length / 2 - 1;
    return last == 0 ? "" : group(realm, self, last);
  }

  @Getter("leftContext")
  static Object leftContext(Realm realm, Object self) {
    RealmMatcher matcher = matcher(realm, self);
    return Strings.cut(realm, matcher.latestInput(), 0, matcher.latestBounds()[0]);
  }

  @Getter("rightContext")
  static Object rightContext(Realm realm, Object self) {
    RealmMatcher matcher = matcher(realm, self);
    String input = matcher.latestInput();
    return Strings.cut(realm, input, matcher.latestBounds()[1], input.length());
  }

  @Getter("$_")
  static Object shortInput(Realm realm, Object self) {
    return input(realm, self);
  }

  @Setter("$_")
  static void setShortInput(Realm realm, Object self, Object value) {
    setInput(realm, self, value);
  }

  @Getter("$&")
  static Object shortLastMatch(Realm realm, Object self) {
    return lastMatch(realm, self);
  }

  @Getter("$+")
  static Object shortLastParen(Realm realm, Object self) {
    return lastParen(realm, self);
  }

  @Getter("$`")
  static Object shortLeftContext(Realm realm, Object self) {
    return leftContext(realm, self);
  }

  @Getter("$'")
  static Object shortRightContext(Realm realm, Object self) {
    return rightContext(realm, self);
  }

  @Getter("$1")
  static Object group1(Realm realm, Object self) {
    return group(realm, self, 1);
  }

  @Getter("$2")
  static Object group2(Realm realm, Object self) {
    return group(realm, self, 2);
  }

  @Getter("$3")
  static Object group3(Realm realm, Object self) {
    return group(realm, self, 3);
  }

  @Getter("$4")
  static Object group4(Realm realm, Object self) {
    return group(realm, self, 4);
  }

  @Getter("$5")
  static Object group5(Realm realm, Object self) {
    return group(realm, self, 5);
  }

  @Getter("$6")
  static Object group6(Realm realm, Object self) {
    return group(realm, self, 6);
  }

  @Getter("$7")
  static Object group7(Realm realm, Object self) {
    return group(realm, self, 7);
  }

  @Getter("$8")
  static Object group8(Realm realm, Object self) {
    return group(realm, self, 8);
  }

  @Getter("$9")
  static Object group9(Realm realm, Object self) {
    return group(realm, self, 9);
  }

  private static String group(Realm realm, Object self, int group) {
    RealmMatcher matcher = matcher(realm, self);
    int[] bounds = matcher.latestBounds();
    return 2 * group < bounds.length
        ? Strings.cut(realm, matcher.latestInput(), bounds[2 * group], bounds[2 * group + 1])
        : "";
  }

  private static RealmMatcher matcher(Realm realm, Object self) {
    if (self != realm.intrinsic(Intrinsic.REGEXP)) {
      throw realm.typeError(
          "Properties such as RegExp.$1 work only on RegExp itself, not on "
              + Descriptions.of(self));
    }
    return RealmMatcher.of(realm);
  }
}
