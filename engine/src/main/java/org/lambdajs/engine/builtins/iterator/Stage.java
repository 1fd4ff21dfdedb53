package org.lambdajs.engine.builtins.iterator;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Numbers;

/** A lazy iterator over one source. */
abstract class Stage extends LazyIterator {
  final IteratorRecord source;
  private long index;

  private Stage(Realm realm, Object iterator) {
    super(realm);
    this.source = Sources.direct(realm, iterator);
  }

  @Override
  List<IteratorRecord> sources() {
    return List.of(source);
  }

  /** Calls a callback with a value of the source and its index. */
  final Object apply(JsObject callback, Object value) {
    return callback.call(UNDEFINED, value, Numbers.box(index++));
  }

  static final class Mapping extends Stage {
    private final JsObject mapper;

    Mapping(Realm realm, Object iterator, JsObject mapper) {
      super(realm, iterator);
      this.mapper = mapper;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      Object value = source.step(realm);
      return value == null ? null : apply(mapper, value);
    }
  }

  static final class Filtering extends Stage {
    private final JsObject predicate;

    Filtering(Realm realm, Object iterator, JsObject predicate) {
      super(realm, iterator);
      this.predicate = predicate;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      Object value = source.step(realm);
      while (value != null && !Conversions.toBoolean(apply(predicate, value))) {
        value = source.step(realm);
      }
      return value;
    }
  }

  static final class Taking extends Stage {
    private long remaining;

    Taking(Realm realm, Object iterator, long count) {
      super(realm, iterator);
      this.remaining = count;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      if (remaining-- > 0) {
        return source.step(realm);
      }
      source.close(realm);
      return null;
    }
  }

  static final class Dropping extends Stage {
    private long remaining;

    Dropping(Realm realm, Object iterator, long count) {
      super(realm, iterator);
      this.remaining = count;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      while (remaining > 0 && source.skip(realm)) {
        remaining--;
      }
      return source.step(realm);
    }
  }

  static final class Flattening extends Stage {
    private final JsObject mapper;
    private @Nullable IteratorRecord inner;

    Flattening(Realm realm, Object iterator, JsObject mapper) {
      super(realm, iterator);
      this.mapper = mapper;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      Object value = inner == null ? null : inner.step(realm);
      while (value == null) {
        Object outer = source.step(realm);
        if (outer == null) {
          return null;
        }
        inner = Sources.flattenable(realm, Sources.requireObject(realm, apply(mapper, outer)));
        value = inner.step(realm);
      }
      return value;
    }

    @Override
    List<IteratorRecord> sources() {
      return inner == null ? List.of(source) : List.of(source, inner);
    }
  }

  static final class Chunking extends Stage {
    private final long size;

    Chunking(Realm realm, Object iterator, long size) {
      super(realm, iterator);
      this.size = size;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      JsArray chunk = JsArray.empty(realm);
      while (chunk.length() < size) {
        Object value = source.step(realm);
        if (value == null) {
          break;
        }
        chunk.append(realm, value);
      }
      return chunk.length() == 0 ? null : chunk;
    }
  }

  static final class Windowing extends Stage {
    private final ArrayDeque<Object> window = new ArrayDeque<>();
    private final long size;
    private final boolean allowsPartial;

    Windowing(Realm realm, Object iterator, long size, boolean allowsPartial) {
      super(realm, iterator);
      this.size = size;
      this.allowsPartial = allowsPartial;
    }

    @Override
    @Nullable Object produce(Realm realm) {
      boolean first = window.poll() == null;
      while (window.size() < size) {
        Object value = source.step(realm);
        if (value == null) {
          break;
        }
        window.add(value);
      }
      boolean partial = first && allowsPartial && !window.isEmpty();
      realm.agent.charge(window.size());
      return window.size() == size || partial ? JsArray.wrap(realm, window.toArray()) : null;
    }
  }
}
