package org.lambdajs.engine.builtins.intl.segmenter;

import org.lambdajs.engine.builtins.intl.service.IntlObject;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Link;
import org.lambdajs.engine.runtime.value.Conversions;

/** {@code Intl.Segmenter.prototype}. */
@Builtins(value = "Intl.Segmenter.prototype", tag = SegmenterConstructor.NAME)
@Link(name = "constructor", to = Intrinsic.SEGMENTER)
final class SegmenterPrototype {
  private SegmenterPrototype() {}

  @Builtin(name = "resolvedOptions", length = 0)
  static Object resolvedOptions(Realm realm, Object self) {
    return settings(realm, self).resolvedOptions(realm);
  }

  @Builtin(name = "segment", length = 1)
  static Object segment(Realm realm, Object self, Object text) {
    return new Segments(realm, settings(realm, self), Conversions.toStr(realm, text));
  }

  private static Segmentation settings(Realm realm, Object self) {
    return IntlObject.settingsOf(realm, self, Segmentation.class, SegmenterConstructor.NAME);
  }
}
