package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Constructor;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-regexp-constructor */
@Builtins("RegExp")
final class RegExpConstructor {
  private RegExpConstructor() {}

  /** #sec-regexp-pattern-flags */
  @Constructor(length = 2, prototype = Intrinsic.REGEXP_PROTOTYPE)
  static Object construct(Realm realm, Object newTarget, Object pattern, Object flags) {
    boolean patternIsRegExp = RegExpObject.isRegExp(realm, pattern);
    JsObject regExp = realm.intrinsic(Intrinsic.REGEXP);
    if (newTarget == UNDEFINED
        && patternIsRegExp
        && flags == UNDEFINED
        && ((JsObject) pattern).get(realm, "constructor") == regExp) {
      return pattern;
    }
    Object source = pattern;
    Object letters = flags;
    if (pattern instanceof RegExpObject original) {
      source = original.pattern.source();
      letters = flags == UNDEFINED ? PatternFlags.format(original.pattern.flags()) : flags;
    } else if (patternIsRegExp) {
      source = ((JsObject) pattern).get(realm, "source");
      letters = flags == UNDEFINED ? ((JsObject) pattern).get(realm, "flags") : flags;
    }
    JsObject target = newTarget instanceof JsObject given ? given : regExp;
    JsObject prototype = Calls.prototypeFor(realm, target, Intrinsic.REGEXP_PROTOTYPE);
    return new RegExpObject(realm, prototype, compile(realm, source, letters), target != regExp);
  }

  /** #sec-regexpinitialize */
  static CompiledPattern compile(Realm realm, Object source, Object flags) {
    return RegExpObject.compile(
        realm,
        source == UNDEFINED ? "" : toStr(realm, source),
        flags == UNDEFINED ? "" : toStr(realm, flags));
  }

  /** #sec-regexp.escape */
  @Builtin(name = "escape", length = 1)
  static Object escape(Realm realm, Object self, Object text) {
    if (!Strings.isString(text)) {
      throw realm.typeError("RegExp.escape needs a string, not " + Descriptions.of(text));
    }
    return PatternEscapes.forMatching(realm, text.toString());
  }

  @Getter("@@species")
  static Object species(Realm realm, Object self) {
    return self;
  }
}
