package org.lambdajs.engine.builtins.iterator;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.PropertyDescriptor;
import org.lambdajs.engine.runtime.shape.ShapeTree;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;

/** What {@code Iterator.zip} and {@code Iterator.zipKeyed} return. */
final class Zip extends LazyIterator {
  private enum Mode {
    SHORTEST,
    LONGEST,
    STRICT
  }

  private final List<IteratorRecord> sources = new ArrayList<>();
  private final List<Object> padding = new ArrayList<>();
  private final Mode mode;

  /** The names of the sources; null when the results are arrays. */
  private final @Nullable List<Object> keys;

  /** #sec-iterator.zip, and #sec-iterator.zipkeyed if {@code keyed}. */
  Zip(Realm realm, Object iterables, Object options, boolean keyed) {
    super(realm);
    realm.agent.pin(this);
    JsObject inputs = Sources.requireObject(realm, iterables);
    JsObject settings =
        options == UNDEFINED ? new JsObject(null) : Sources.requireObject(realm, options);
    this.mode = mode(realm, settings.get(realm, "mode"));
    this.keys = keyed ? new ArrayList<>() : null;
    Object option = mode == Mode.LONGEST ? settings.get(realm, "padding") : UNDEFINED;
    JsObject fillers = option == UNDEFINED ? null : Sources.requireObject(realm, option);
    if (keys == null) {
      openInOrder(realm, inputs, fillers);
    } else {
      openByKey(realm, inputs, fillers, keys);
    }
  }

  private static Mode mode(Realm realm, Object option) {
    if (option == UNDEFINED) {
      return Mode.SHORTEST;
    }
    return switch (Strings.isString(option) ? option.toString() : "") {
      case "shortest" -> Mode.SHORTEST;
      case "longest" -> Mode.LONGEST;
      case "strict" -> Mode.STRICT;
      default -> throw realm.typeError("The mode must be 'shortest', 'longest' or 'strict'");
    };
  }

  private void open(Realm realm, Object input) {
    realm.agent.chargeAllocation(Footprint.OBJECT);
    sources.add(Sources.flattenable(realm, Sources.requireObject(realm, input)));
  }

  private void openInOrder(Realm realm, JsObject inputs, @Nullable JsObject fillers) {
    IteratorRecord all = IteratorRecord.of(realm, inputs);
    try {
      for (Object input = all.step(realm); input != null; input = all.step(realm)) {
        open(realm, input);
      }
      if (fillers != null) {
        IteratorRecord values = IteratorRecord.of(realm, fillers);
        while (padding.size() < sources.size()) {
          padding.add(Root.orUndefined(values.step(realm)));
        }
        values.close(realm);
      }
    } catch (ThrownValue thrown) {
      sources.add(0, all);
      throw closeAfter(realm, sources, thrown);
    }
  }

  private void openByKey(
      Realm realm, JsObject inputs, @Nullable JsObject fillers, List<Object> names) {
    try {
      for (Object key : inputs.ownKeys(realm)) {
        PropertyDescriptor property = inputs.getOwnProperty(realm, key);
        Object input =
            property != null && property.isEnumerable() ? inputs.get(realm, key) : UNDEFINED;
        if (input != UNDEFINED) {
          names.add(key);
          open(realm, input);
        }
      }
      if (fillers != null) {
        for (Object key : names) {
          padding.add(fillers.get(realm, key));
        }
      }
    } catch (ThrownValue thrown) {
      throw closeAfter(realm, sources, thrown);
    }
  }

  @Override
  @Nullable Object produce(Realm realm) {
    Object[] values = new Object[sources.size()];
    boolean anyValue = false;
    for (int i = 0; i < values.length; i++) {
      Object value = sources.get(i).step(realm);
      if (value != null) {
        values[i] = value;
        anyValue = true;
      } else if (mode == Mode.LONGEST) {
        values[i] = padding.isEmpty() ? UNDEFINED : padding.get(i);
      } else {
        if (mode == Mode.STRICT) {
          requireAllEnded(realm, i);
        }
        closeAll(realm, sources);
        return null;
      }
    }
    return anyValue ? result(realm, values) : null;
  }

  private void requireAllEnded(Realm realm, int firstToEnd) {
    for (IteratorRecord source : sources) {
      if (firstToEnd > 0 || source.skip(realm)) {
        throw realm.typeError("In strict mode, the zipped iterators must have the same length");
      }
    }
  }

  private JsObject result(Realm realm, Object[] values) {
    if (keys == null) {
      return JsArray.wrap(realm, values);
    }
    JsObject result = ShapeTree.sized(values.length).allocate(null);
    for (int i = 0; i < values.length; i++) {
      result.createDataProperty(realm, keys.get(i), values[i]);
    }
    return result;
  }

  @Override
  List<IteratorRecord> sources() {
    return sources;
  }
}
