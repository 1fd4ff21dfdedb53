package org.lambdajs.engine.builtins.regexp;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.iteration.NativeIterator;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** #sec-regexp-string-iterator-objects */
@Builtins(value = "%RegExpStringIteratorPrototype%", tag = "RegExp String Iterator")
final class RegExpStringIterator extends NativeIterator {
  private final JsObject regexp;
  private final String input;
  private final boolean global;
  private final boolean unicode;
  private boolean done;

  RegExpStringIterator(Realm realm, JsObject regexp, String input, String flags) {
    super(realm.intrinsic(Intrinsic.REGEXP_STRING_ITERATOR_PROTOTYPE));
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    this.regexp = regexp;
    this.input = input;
    this.global = RegExpProtocol.isGlobal(flags);
    this.unicode = RegExpProtocol.isUnicode(flags);
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (!(self instanceof RegExpStringIterator iterator)) {
      throw realm.typeError(
          "next needs an iterator from matchAll as 'this', not " + Descriptions.of(self));
    }
    return IteratorResults.ofStep(realm, iterator.advance(realm));
  }

  @Override
  public @Nullable Object advance(Realm realm) {
    if (done) {
      return null;
    }
    JsObject match = RegExpProtocol.exec(realm, regexp, input);
    if (match == null || !global) {
      done = true;
    } else {
      RegExpProtocol.passMatch(realm, regexp, match, input, unicode);
    }
    return match;
  }

  @Override
  public String nextMethodName() {
    return "%RegExpStringIteratorPrototype%.next";
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("an iterator of matchAll");
  }
}
