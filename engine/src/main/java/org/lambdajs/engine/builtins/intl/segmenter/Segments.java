package org.lambdajs.engine.builtins.intl.segmenter;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;

/** What {@code segment} returns. #sec-segments-objects */
@Builtins("%SegmentsPrototype%")
final class Segments extends JsObject {
  private final SegmentFinder finder;

  Segments(Realm realm, Segmentation segmentation, String text) {
    super(realm.intrinsic(Intrinsic.SEGMENTS_PROTOTYPE));
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    this.finder = new SegmentFinder(segmentation, text);
  }

  @Builtin(name = "containing", length = 1)
  static Object containing(Realm realm, Object self, Object position) {
    SegmentFinder finder = finderOf(realm, self);
    double index = Conversions.toIntegerOrInfinity(realm, position);
    return index < 0 || index >= finder.text.length()
        ? UNDEFINED
        : finder.describe(realm, finder.around(realm, (int) index));
  }

  @Builtin(name = "@@iterator", length = 0)
  static Object iterator(Realm realm, Object self) {
    SegmentFinder finder = finderOf(realm, self);
    return new SegmentIterator(realm, finder.segmentation, finder.text);
  }

  private static SegmentFinder finderOf(Realm realm, Object self) {
    if (self instanceof Segments segments) {
      return segments.finder;
    }
    throw realm.typeError(Descriptions.of(self) + " is not a result of Intl.Segmenter's segment");
  }

  @Override
  public Recipe recipe(Capture capture) {
    Segmentation segmentation = finder.segmentation;
    String text = finder.text;
    return Recipe.of(copy -> new Segments(copy.realm, segmentation, text));
  }
}
