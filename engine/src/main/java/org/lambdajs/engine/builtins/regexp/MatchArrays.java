package org.lambdajs.engine.builtins.regexp;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.lambdajs.engine.regexp.CompiledPattern;
import org.lambdajs.engine.regexp.pattern.PatternFlags;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** Builds the objects that describe a match. */
final class MatchArrays {
  private static final String GROUPS = "groups";
  private static final Shape WITH_INDEX = JsArray.ROOT.with("index", Attributes.ALL);
  private static final Shape WITH_INPUT = WITH_INDEX.with("input", Attributes.ALL);
  private static final Shape WITH_GROUPS = WITH_INPUT.with(GROUPS, Attributes.ALL);

  private MatchArrays() {}

  /** The array that {@code exec} returns for the match that {@code matcher} holds. */
  static JsArray result(Realm realm, CompiledPattern pattern, String input, RealmMatcher matcher) {
    Object[] captures = matcher.captures(pattern, input);
    realm.agent.chargeTemporary(Footprint.ofList(captures.length));
    realm.agent.noteAllocation(Footprint.BUILT_IN);
    JsArray result = new JsArray(realm.arrayPrototype(), captures, captures.length);
    Storage.append(result, WITH_INDEX, matcher.start(0));
    Storage.append(result, WITH_INPUT, input);
    Storage.append(result, WITH_GROUPS, groups(realm, pattern, captures));
    if (pattern.hasFlag(PatternFlags.HAS_INDICES)) {
      result.putOwn("indices", indices(realm, pattern, matcher), Attributes.ALL);
    }
    return result;
  }

  /** Gives each name the value of its group that took part; undefined if there are no names. */
  static Object groups(Realm realm, CompiledPattern pattern, Object[] values) {
    List<String> names = pattern.groupNames();
    if (names.isEmpty()) {
      return UNDEFINED;
    }
    realm.agent.chargeTemporary(Footprint.ofObject(names.size()));
    JsObject groups = ShapeTree.sized(names.size()).allocate(null);
    for (int name = 0; name < names.size(); name++) {
      Object value = UNDEFINED;
      for (int i = 0; i < pattern.groupCountOfName(name) && value == UNDEFINED; i++) {
        value = values[pattern.groupOfName(name, i)];
      }
      groups.putOwn(names.get(name), value, Attributes.ALL);
    }
    return groups;
  }

  /** #sec-makematchindicesindexpairarray */
  private static JsArray indices(Realm realm, CompiledPattern pattern, RealmMatcher matcher) {
    Object[] pairs = new Object[pattern.groupCount()];
    for (int group = 0; group < pairs.length; group++) {
      int start = matcher.start(group);
      pairs[group] = start < 0 ? UNDEFINED : JsArray.of(realm, start, matcher.end(group));
    }
    realm.agent.chargeTemporary(Footprint.ofList(pairs.length));
    JsArray indices = new JsArray(realm.arrayPrototype(), pairs, pairs.length);
    indices.putOwn(GROUPS, groups(realm, pattern, pairs), Attributes.ALL);
    return indices;
  }
}
