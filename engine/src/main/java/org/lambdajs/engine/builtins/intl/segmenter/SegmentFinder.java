package org.lambdajs.engine.builtins.intl.segmenter;

import com.ibm.icu.text.BreakIterator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.intl.service.IcuFailure;
import org.lambdajs.engine.builtins.intl.service.Report;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.heap.Census;
import org.lambdajs.engine.runtime.heap.Measured;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Strings;

/** Finds the segments of one text for one script object. */
final class SegmentFinder implements Measured {
  /** What an iterator of ICU4J takes, with its cache of boundaries. */
  private static final int ITERATOR_BYTES = 2_048;

  final Segmentation segmentation;
  final String text;

  /** Only a cache, which makes finding neighbours cheap. */
  private @Nullable BreakIterator idle;

  /** Where a segment lies. */
  record Segment(int start, int end, boolean isWordLike) {}

  SegmentFinder(Segmentation segmentation, String text) {
    this.segmentation = segmentation;
    this.text = text;
  }

  Segment around(Realm realm, int index) {
    realm.agent.requireHeadroom();
    return IcuFailure.guard(realm, () -> find(realm, index));
  }

  private Segment find(Realm realm, int index) {
    BreakIterator boundaries = idle;
    // One that a limit or an overflow stops halfway is not used again.
    idle = null;
    if (boundaries == null) {
      realm.agent.chargeAllocation(ITERATOR_BYTES);
      boundaries = segmentation.newIterator();
      boundaries.setText(new MeteredCharacters(realm.agent, text));
    }
    int end = boundaries.following(index);
    boolean isWordLike = boundaries.getRuleStatus() >= BreakIterator.WORD_NONE_LIMIT;
    int start = boundaries.previous();
    idle = boundaries;
    return new Segment(start, end, isWordLike);
  }

  /** #sec-createsegmentdataobject */
  JsObject describe(Realm realm, Segment segment) {
    return new Report(realm)
        .add("segment", Strings.cut(realm, text, segment.start, segment.end))
        .add("index", segment.start)
        .add("input", text)
        .add("isWordLike", segmentation.findsWords() ? segment.isWordLike : null)
        .object();
  }

  @Override
  public boolean measure(Census census) {
    census.addBytes(idle == null ? 0 : ITERATOR_BYTES);
    return true;
  }
}
