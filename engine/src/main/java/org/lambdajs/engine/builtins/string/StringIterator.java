package org.lambdajs.engine.builtins.string;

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
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** #sec-string-iterator-objects */
@Builtins(value = "%StringIteratorPrototype%", tag = "String Iterator")
final class StringIterator extends NativeIterator {
  private final String text;
  private int position;

  StringIterator(Realm realm, String text) {
    super(realm.intrinsic(Intrinsic.STRING_ITERATOR_PROTOTYPE));
    realm.agent.chargeTemporary(Footprint.BUILT_IN);
    this.text = text;
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (!(self instanceof StringIterator iterator)) {
      throw realm.typeError(
          "next needs a string's iterator as 'this', not " + Descriptions.of(self));
    }
    return IteratorResults.ofStep(realm, iterator.advance(realm));
  }

  @Override
  public @Nullable Object advance(Realm realm) {
    if (position == text.length()) {
      return null;
    }
    int start = position;
    position += Character.charCount(text.codePointAt(start));
    return Strings.cut(realm, text, start, position);
  }

  @Override
  public String nextMethodName() {
    return "%StringIteratorPrototype%.next";
  }

  @Override
  public Recipe recipe(Capture capture) {
    String rest = text.substring(position);
    return Recipe.of(copy -> new StringIterator(copy.realm, rest));
  }
}
