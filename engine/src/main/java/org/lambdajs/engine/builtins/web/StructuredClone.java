package org.lambdajs.engine.builtins.web;

import static org.lambdajs.engine.runtime.value.Conversions.toObject;
import static org.lambdajs.engine.runtime.value.Conversions.toStr;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.lambdajs.engine.builtins.collection.MapObject;
import org.lambdajs.engine.builtins.collection.OrderedTable;
import org.lambdajs.engine.builtins.collection.SetObject;
import org.lambdajs.engine.builtins.date.DateObject;
import org.lambdajs.engine.builtins.regexp.RegExpObject;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.binary.ArrayBufferObject;
import org.lambdajs.engine.runtime.binary.DataBlock;
import org.lambdajs.engine.runtime.binary.DataViewObject;
import org.lambdajs.engine.runtime.binary.TypedArray;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.OwnProperties;
import org.lambdajs.engine.runtime.object.PlainData;
import org.lambdajs.engine.runtime.object.PrimitiveObject;
import org.lambdajs.engine.runtime.object.Properties;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.StringObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Symbol;

/** A deep copy by the rules of the HTML standard, which keeps shared and cyclic references. */
final class StructuredClone {
  private final Realm realm;
  private final IdentityHashMap<JsObject, JsObject> copies = new IdentityHashMap<>();

  /** Marks the classes, such as {@code Blob}, that a library writes with private fields. */
  private final Symbol uncloneable;

  private StructuredClone(Realm realm) {
    this.realm = realm;
    this.uncloneable = realm.agent.registeredSymbol("lambdajs.uncloneable");
  }

  /** The buffers that {@code transfer} lists are detached once the copy has succeeded. */
  static Object of(Realm realm, Object value, Object transfer) {
    StructuredClone clone = realm.agent.pin(new StructuredClone(realm));
    Set<ArrayBufferObject> transferred = new HashSet<>();
    if (transfer != UNDEFINED) {
      for (Object item : IteratorRecord.of(realm, transfer).toList(realm)) {
        if (!(item instanceof ArrayBufferObject buffer)
            || buffer.block.isShared()
            || buffer.block.isDetached()
            || !transferred.add(buffer)) {
          throw clone.refusal(item, "transferred");
        }
      }
    }
    Object result = clone.copy(value);
    for (ArrayBufferObject buffer : transferred) {
      buffer.detach();
    }
    return result;
  }

  private Object copy(Object value) {
    realm.agent.charge(1);
    if (value instanceof Symbol) {
      throw refusal(value, "cloned");
    }
    if (!(value instanceof JsObject object)) {
      return value;
    }
    JsObject copy = copies.get(object);
    if (copy == null) {
      copy = create(object);
      copies.put(object, copy);
      fill(object, copy);
    }
    return copy;
  }

  /** The copy without the values inside it, which may lead back to it. */
  private JsObject create(JsObject object) {
    if (Slots.isAllThereIs(object)) {
      if (object.peek(uncloneable) != null) {
        throw refusal(object, "cloned");
      }
      return realm.newObject(object.shape instanceof Dictionary ? 0 : object.shape.size());
    }
    if (object instanceof JsArray array) {
      return JsArray.withLength(realm, realm.arrayPrototype(), array.length());
    }
    if (object instanceof PlainData) {
      return object.isArray(realm)
          ? JsArray.withLength(
              realm, realm.arrayPrototype(), Properties.lengthOfArrayLike(realm, object))
          : realm.newObject(0);
    }
    if (object instanceof MapObject) {
      return new MapObject(realm.intrinsic(Intrinsic.MAP_PROTOTYPE));
    }
    if (object instanceof SetObject) {
      return new SetObject(realm.intrinsic(Intrinsic.SET_PROTOTYPE));
    }
    if (object instanceof DateObject date) {
      return DateObject.create(realm, date.time());
    }
    if (object instanceof RegExpObject regexp) {
      return RegExpObject.create(realm, regexp.pattern());
    }
    if (object instanceof ErrorObject error) {
      return createError(error);
    }
    if (object instanceof StringObject string) {
      return toObject(realm, string.value);
    }
    if (object instanceof PrimitiveObject wrapper) {
      return toObject(realm, copy(wrapper.value));
    }
    return createBinary(object);
  }

  private JsObject createError(ErrorObject error) {
    Intrinsic prototype =
        switch (toStr(realm, error.get(realm, "name"))) {
          case "EvalError" -> Intrinsic.EVAL_ERROR_PROTOTYPE;
          case "RangeError" -> Intrinsic.RANGE_ERROR_PROTOTYPE;
          case "ReferenceError" -> Intrinsic.REFERENCE_ERROR_PROTOTYPE;
          case "SyntaxError" -> Intrinsic.SYNTAX_ERROR_PROTOTYPE;
          case "TypeError" -> Intrinsic.TYPE_ERROR_PROTOTYPE;
          case "URIError" -> Intrinsic.URI_ERROR_PROTOTYPE;
          default -> Intrinsic.ERROR_PROTOTYPE;
        };
    return ErrorObject.create(realm.intrinsic(prototype), null, error.trace());
  }

  private JsObject createBinary(JsObject object) {
    if (object instanceof ArrayBufferObject buffer && !buffer.block.isDetached()) {
      return copyBuffer(buffer.block);
    }
    if (object instanceof TypedArray array && !array.isOutOfBounds()) {
      return new TypedArray(
          realm.intrinsic(array.type.prototype),
          array.type,
          (ArrayBufferObject) copy(array.buffer),
          array.offset,
          array.tracksBuffer() ? TypedArray.TRACKS_BUFFER : array.length());
    }
    if (object instanceof DataViewObject view) {
      return new DataViewObject(
          realm.intrinsic(Intrinsic.DATA_VIEW_PROTOTYPE),
          (ArrayBufferObject) copy(view.buffer),
          view.offset,
          view.checkedLength(realm));
    }
    throw refusal(object, "cloned");
  }

  private JsObject copyBuffer(DataBlock block) {
    if (block.isShared()) {
      return new ArrayBufferObject(realm.intrinsic(Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE), block);
    }
    DataBlock copy =
        DataBlock.allocate(
            realm,
            block.length(),
            block.isResizable() ? block.maxLength() : DataBlock.FIXED,
            false);
    System.arraycopy(block.bytes(), 0, copy.bytes(), 0, block.length());
    return new ArrayBufferObject(realm.intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE), copy);
  }

  private void fill(JsObject object, JsObject copy) {
    if (Slots.isAllThereIs(object) || object instanceof JsArray || object instanceof PlainData) {
      for (Object key : OwnProperties.enumerableKeys(realm, object)) {
        if (object.hasOwnProperty(realm, key)) {
          copy.createDataProperty(realm, key, copy(object.get(realm, key)));
        }
      }
    } else if (object instanceof MapObject map) {
      List<Object> entries = snapshot(map.table);
      for (int i = 0; i < entries.size(); i += 2) {
        ((MapObject) copy).table.put(realm, copy(entries.get(i)), copy(entries.get(i + 1)));
      }
    } else if (object instanceof SetObject set) {
      List<Object> entries = snapshot(set.table);
      for (int i = 0; i < entries.size(); i += 2) {
        ((SetObject) copy).table.add(realm, copy(entries.get(i)));
      }
    } else if (object instanceof ErrorObject) {
      for (String name : List.of("stack", "message", "cause")) {
        if (object.hasOwnProperty(realm, name)) {
          copy.putOwn(name, copy(object.get(realm, name)), Attributes.HIDDEN);
        }
      }
    }
  }

  /** Keys and values in turn, taken before a getter can change the table. */
  private static List<Object> snapshot(OrderedTable table) {
    List<Object> entries = new ArrayList<>();
    OrderedTable.Cursor cursor = table.cursor();
    for (Object key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
      entries.add(key);
      entries.add(cursor.value());
    }
    return entries;
  }

  private ThrownValue refusal(Object value, String action) {
    return DomExceptionConstructor.error(
        realm, "DataCloneError", Descriptions.of(value) + " could not be " + action);
  }
}
