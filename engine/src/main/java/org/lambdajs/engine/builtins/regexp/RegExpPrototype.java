package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toBoolean;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.builtins.text.TextBuilder;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-properties-of-the-regexp-prototype-object, without the methods that String calls. */
@Builtins("RegExp.prototype")
@Link(name = "constructor", to = Intrinsic.REGEXP)
final class RegExpPrototype {
  /** In the order of the flags' bits. */
  private static final String[] FLAG_NAMES = {
    "hasIndices", "global", "ignoreCase", "multiline", "dotAll", "unicode", "unicodeSets", "sticky"
  };

  private RegExpPrototype() {}

  /** #sec-regexp.prototype.exec */
  @Builtin(name = "exec", length = 1)
  static Object exec(Realm realm, Object self, Object string) {
    return RegExpProtocol.builtInReceiver(realm, self, ".exec").exec(realm, toStr(realm, string));
  }

  /** #sec-regexp.prototype.test */
  @Builtin(name = "test", length = 1)
  static boolean test(Realm realm, Object self, Object string) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, ".test");
    String input = toStr(realm, string);
    RegExpObject plain = RegExpObject.ifPlain(realm, regexp);
    return plain != null
        ? plain.execute(realm, input)
        : RegExpProtocol.exec(realm, regexp, input) != null;
  }

  /** #sec-regexp.prototype.tostring */
  @Builtin(name = "toString", length = 0)
  static Object toLiteral(Realm realm, Object self) {
    JsObject regexp = RegExpProtocol.receiver(realm, self, ".toString");
    String source = toStr(realm, regexp.get(realm, "source"));
    String flags = RegExpProtocol.flags(realm, regexp);
    return new TextBuilder(realm).append('/').append(source).append('/').append(flags).toString();
  }

  /** #sec-regexp.prototype.compile */
  @Builtin(name = "compile", length = 2)
  static Object compile(Realm realm, Object self, Object pattern, Object flags) {
    RegExpObject regexp = RegExpProtocol.builtInReceiver(realm, self, ".compile");
    if (regexp.isSubclassInstance || regexp.matcher.realm != realm) {
      throw realm.typeError(
          "compile can't change a RegExp of a subclass or of another realm; create a new one");
    }
    if (!(pattern instanceof RegExpObject original)) {
      regexp.pattern = RegExpConstructor.compile(realm, pattern, flags);
    } else if (flags == UNDEFINED) {
      regexp.pattern = original.pattern;
    } else {
      throw realm.typeError("compile takes no flags together with a RegExp; pass its source");
    }
    regexp.setLastIndex(realm, 0);
    return regexp;
  }

  /** #sec-get-regexp.prototype.source */
  @Getter("source")
  static Object source(Realm realm, Object self) {
    String source =
        self == realm.intrinsic(Intrinsic.REGEXP_PROTOTYPE)
            ? ""
            : RegExpProtocol.builtInReceiver(realm, self, ".source").pattern.source();
    return PatternEscapes.forLiteral(realm, source);
  }

  /** #sec-get-regexp.prototype.flags */
  @Getter("flags")
  static Object flags(Realm realm, Object self) {
    RegExpObject plain = RegExpObject.ifPlain(realm, self);
    if (plain != null) {
      return Strings.made(realm, PatternFlags.format(plain.pattern.flags()));
    }
    JsObject regexp = RegExpProtocol.receiver(realm, self, ".flags");
    int flags = 0;
    for (int bit = 0; bit < FLAG_NAMES.length; bit++) {
      flags |= toBoolean(regexp.get(realm, FLAG_NAMES[bit])) ? 1 << bit : 0;
    }
    return Strings.made(realm, PatternFlags.format(flags));
  }

  @Getter("hasIndices")
  static Object hasIndices(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.HAS_INDICES, ".hasIndices");
  }

  @Getter("global")
  static Object global(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.GLOBAL, ".global");
  }

  @Getter("ignoreCase")
  static Object ignoreCase(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.IGNORE_CASE, ".ignoreCase");
  }

  @Getter("multiline")
  static Object multiline(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.MULTILINE, ".multiline");
  }

  @Getter("dotAll")
  static Object dotAll(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.DOT_ALL, ".dotAll");
  }

  @Getter("unicode")
  static Object unicode(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.UNICODE, ".unicode");
  }

  @Getter("unicodeSets")
  static Object unicodeSets(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.UNICODE_SETS, ".unicodeSets");
  }

  @Getter("sticky")
  static Object sticky(Realm realm, Object self) {
    return hasFlag(realm, self, PatternFlags.STICKY, ".sticky");
  }

  /** #sec-regexphasflag */
  private static Object hasFlag(Realm realm, Object self, int flag, String member) {
    if (self == realm.intrinsic(Intrinsic.REGEXP_PROTOTYPE)) {
      return UNDEFINED;
    }
    return RegExpProtocol.builtInReceiver(realm, self, member).pattern.hasFlag(flag);
  }
}
