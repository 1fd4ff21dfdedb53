package org.lambdajs.engine.builtins.intl.segmenter;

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

/** #sec-segment-iterator-objects */
@Builtins(value = "%SegmentIteratorPrototype%", tag = "Segmenter String Iterator")
final class SegmentIterator extends NativeIterator {
  private final SegmentFinder finder;
  private int position;

  SegmentIterator(Realm realm, Segmentation segmentation, String text) {
    super(realm.intrinsic(Intrinsic.SEGMENT_ITERATOR_PROTOTYPE));
    realm.agent.chargeAllocation(Footprint.BUILT_IN);
    this.finder = new SegmentFinder(segmentation, text);
  }

  @Builtin(name = "next", length = 0)
  static Object next(Realm realm, Object self) {
    if (!(self instanceof SegmentIterator iterator)) {
      throw realm.typeError(Descriptions.of(self) + " is not an iterator of segments");
    }
    return IteratorResults.ofStep(realm, iterator.advance(realm));
  }

  @Override
  public @Nullable Object advance(Realm realm) {
    if (position == finder.text.length()) {
      return null;
    }
    SegmentFinder.Segment segment = finder.around(realm, position);
    position = segment.end();
    return finder.describe(realm, segment);
  }

  @Override
  public String nextMethodName() {
    return "%SegmentIteratorPrototype%.next";
  }

  @Override
  public Recipe recipe(Capture capture) {
    throw capture.refusal("an iterator of Intl.Segmenter");
  }
}
