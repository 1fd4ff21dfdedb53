package org.lambdajs.interop.plain;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.NULL;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.value.BigInts;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.MarkedValue;
import org.lambdajs.interop.PlainValue;
import org.lambdajs.interop.Primitives;
import org.lambdajs.interop.convert.Optionals;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.member.Overloads;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.type.JsonTree;

/** Gives what {@code JSON.parse} would for a Java value's JSON, without reading what it holds. */
public final class PlainValues {
  private PlainValues() {}

  public static Object of(Bridge bridge, @Nullable Object value) {
    return of(bridge, value, null, null);
  }

  /** For a variable that had the same Java value in an earlier evaluation. */
  public static Object again(Bridge bridge, @Nullable Object value, Object earlier) {
    if (earlier instanceof PlainNode node) {
      return of(bridge, value, null, node);
    }
    Object unmarked = value instanceof MarkedValue marked ? marked.value() : value;
    return earlier instanceof PlainValue same && same.unchangedOriginal() == unmarked
        ? earlier
        : of(bridge, value);
  }

  /** {@code earlier} is what stood in the value's place within its parent before. */
  static Object of(
      Bridge bridge,
      @Nullable Object value,
      @Nullable PlainNode parent,
      @Nullable PlainNode earlier) {
    if (value == null) {
      return NULL;
    }
    if (value instanceof Integer || value instanceof String) {
      return value;
    }
    if (value instanceof Double number) {
      return Numbers.box(Numbers.canonical(number));
    }
    if (earlier != null && earlier.standsFor(value)) {
      return earlier;
    }
    PlainClass sibling = parent == null ? null : parent.classOfLastPart(value);
    if (sibling != null
        && sibling.form == PlainClass.Form.BEAN
        && !sibling.hasJsonMethod
        && !bridge.rules().hasConverters()) {
      return node(bridge, sibling, value, value, parent);
    }
    Object converted = bridge.rules().hasConverters() ? bridge.applyConverter(value) : value;
    try {
      return create(bridge, converted, value, parent, earlier);
    } catch (RuntimeException e) {
      throw JavaExceptions.toScript(bridge, e);
    }
  }

  /** {@code source} is the original, or what a converter or {@code toJSON} gave for it. */
  private static Object create(
      Bridge bridge,
      @Nullable Object source,
      Object original,
      @Nullable PlainNode parent,
      @Nullable PlainNode earlier) {
    if (source instanceof Number number) {
      return numberOf(bridge, number);
    }
    if (source == null || source instanceof String || source instanceof Boolean) {
      return bridge.toScript(source);
    }
    PlainClass type =
        parent == null
            ? PlainClass.of(source.getClass(), bridge.policy())
            : parent.classOfPart(source);
    Overloads custom =
        type.hasJsonMethod && source == original ? type.host.jsonMethod(bridge.policy()) : null;
    if (custom != null) {
      Object json =
          custom.runJava(
              bridge, custom.choose(bridge, null, CallArguments.NONE), source, CallArguments.NONE);
      if (json != source) {
        return create(bridge, json, original, parent, earlier);
      }
    }
    return switch (type.form) {
      case SPECIAL ->
          source instanceof MarkedValue marked && marked.mark() != MarkedValue.Mark.LIVE
              ? ofMarked(bridge, marked, parent, earlier)
              : bridge.wrap(source, JavaType.OBJECT);
      case HOLDER -> of(bridge, contentOf(source), parent, earlier);
      case TEXT -> JsonText.of(bridge.realm, source);
      case STAGE -> new PlainStage(bridge, (CompletionStage<?>) source);
      case FUNCTION -> new PlainFunction(bridge, source, type.host.functionalMethod(bridge.realm));
      case TREE -> {
        JsonTree tree = requireNonNull(JsonTree.of(source.getClass()));
        yield tree.kind == JsonTree.Kind.LEAF
            ? ofLeaf(bridge, tree.leaf(source), parent, earlier)
            : node(bridge, type, source, original, parent);
      }
      case MAP, SEQUENCE, BEAN -> node(bridge, type, source, original, parent);
    };
  }

  private static Object ofMarked(
      Bridge bridge, MarkedValue marked, @Nullable PlainNode parent, @Nullable PlainNode earlier) {
    Object value = of(bridge, marked.value(), parent, earlier);
    if (marked.mark() == MarkedValue.Mark.SERVICE && value instanceof PlainBean service) {
      service.hasMethods = true;
    }
    return value;
  }

  private static Object numberOf(Bridge bridge, Number number) {
    if (number instanceof BigDecimal || number instanceof BigInteger) {
      Charges.forKey(bridge.realm, number);
    }
    Object primitive = Primitives.ofJsonNumber(number);
    if (BigInts.isBigInt(primitive)) {
      bridge.noteLongDigits();
    }
    return primitive;
  }

  /** Some libraries keep every number as a decimal, a long id too. */
  private static Object ofLeaf(
      Bridge bridge,
      @Nullable Object leaf,
      @Nullable PlainNode parent,
      @Nullable PlainNode earlier) {
    return of(
        bridge,
        leaf instanceof BigDecimal decimal && decimal.scale() == 0 ? decimal.toBigInteger() : leaf,
        parent,
        earlier);
  }

  private static @Nullable Object contentOf(Object holder) {
    if (holder instanceof AtomicBoolean flag) {
      return flag.get();
    }
    return holder instanceof AtomicReference<?> reference
        ? reference.get()
        : Optionals.valueIn(holder);
  }

  private static PlainNode node(
      Bridge bridge, PlainClass type, Object source, Object original, @Nullable PlainNode parent) {
    PlainNode ancestor = parent == null ? null : parent.findAround(original);
    if (ancestor != null) {
      return ancestor;
    }
    PlainNode node = newNode(bridge, type, source);
    node.place(original, parent);
    return node;
  }

  static PlainNode newNode(Bridge bridge, PlainClass type, Object source) {
    bridge.realm.agent.chargeAllocation(
        Footprint.BUILT_IN + (long) Long.BYTES * type.getters.length);
    if (type.form == PlainClass.Form.BEAN) {
      return new PlainBean(bridge, source, type);
    }
    JsonTree tree = type.form == PlainClass.Form.TREE ? JsonTree.of(source.getClass()) : null;
    boolean isArray =
        tree == null ? type.form == PlainClass.Form.SEQUENCE : tree.kind == JsonTree.Kind.ARRAY;
    return isArray
        ? new PlainArray(bridge, source, type, tree)
        : new PlainMap(bridge, source, tree);
  }
}
