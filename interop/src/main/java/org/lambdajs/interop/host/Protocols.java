package org.lambdajs.interop.host;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.iteration.IteratorResults;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.interop.cost.Charges;
import org.lambdajs.interop.type.JavaType;

/** The functions through which the language converts and iterates a Java object. */
final class Protocols extends NativeFunction {
  private enum Kind {
    TO_PRIMITIVE,
    TO_STRING,
    ITERATE,
    TO_FIXED,
    TO_PRECISION,
    TO_EXPONENTIAL
  }

  private final Kind kind;

  private Protocols(Realm realm, Kind kind) {
    super(realm, "", 0);
    this.kind = kind;
  }

  static @Nullable Object find(HostObject host, Object key) {
    if (key == Symbol.TO_STRING_TAG) {
      // Libraries copy what has no tag as if it were a plain object.
      return host.valueText() == null ? null : host.hostClass().name();
    }
    if (key == Symbol.ITERATOR) {
      return isIterable(host) ? function(host, Kind.ITERATE) : null;
    }
    if (key == Symbol.TO_PRIMITIVE) {
      return function(host, Kind.TO_PRIMITIVE);
    }
    if (host.target instanceof BigDecimal && key instanceof String name) {
      Kind kind =
          switch (name) {
            case "toFixed" -> Kind.TO_FIXED;
            case "toPrecision" -> Kind.TO_PRECISION;
            case "toExponential" -> Kind.TO_EXPONENTIAL;
            default -> null;
          };
      if (kind != null) {
        return function(host, kind);
      }
    }
    return key.equals("toString") ? function(host, Kind.TO_STRING) : null;
  }

  private static Object function(HostObject host, Kind kind) {
    Realm realm = host.bridge.realm;
    Object known = realm.state(kind);
    if (known == null) {
      known = new Protocols(realm, kind);
      realm.setState(kind, known);
    }
    return known;
  }

  private static boolean isIterable(HostObject host) {
    Object target = host.target;
    if (host instanceof HostMap) {
      return false;
    }
    if (target instanceof Collection) {
      return true;
    }
    if (target instanceof Iterable || target instanceof BaseStream) {
      return JavaValues.isOpen(host, "iterator");
    }
    return (target instanceof Iterator && JavaValues.isOpen(host, "next"))
        || (target instanceof Enumeration && JavaValues.isOpen(host, "nextElement"));
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    HostObject host = HostObject.behind(self);
    if (host == null || !serves(host)) {
      throw realm.typeError(Descriptions.of(self) + " is not the Java object that this is for");
    }
    try {
      return switch (kind) {
        case TO_STRING -> host.text();
        case TO_PRIMITIVE -> host.primitive(CallArguments.at(arguments, 0).toString());
        case ITERATE -> iterate(host);
        case TO_FIXED, TO_PRECISION, TO_EXPONENTIAL ->
            writeDecimal(host, CallArguments.at(arguments, 0));
      };
    } catch (RuntimeException e) {
      throw host.failure(e);
    }
  }

  private boolean serves(HostObject host) {
    return switch (kind) {
      case TO_STRING, TO_PRIMITIVE -> true;
      case ITERATE -> isIterable(host);
      case TO_FIXED, TO_PRECISION, TO_EXPONENTIAL -> host.target instanceof BigDecimal;
    };
  }

  private String writeDecimal(HostObject host, Object digits) {
    BigDecimal decimal = (BigDecimal) host.target;
    Charges.forText(realm, decimal);
    if (kind == Kind.TO_PRECISION) {
      return digits == UNDEFINED ? host.text() : DecimalText.precise(realm, decimal, digits);
    }
    return kind == Kind.TO_FIXED
        ? DecimalText.fixed(realm, decimal, digits)
        : DecimalText.exponential(realm, decimal, digits);
  }

  private JsObject iterate(HostObject host) {
    Step next;
    if (host.target instanceof Iterable<?> iterable) {
      next = new Step(host, iterable.iterator(), Iterable.class);
    } else if (host.target instanceof BaseStream<?, ?> stream) {
      next = new Step(host, stream.iterator(), BaseStream.class);
    } else if (host.target instanceof Iterator<?> iterator) {
      next = new Step(host, iterator, Iterator.class);
    } else {
      next = new Step(host, ((Enumeration<?>) host.target).asIterator(), Enumeration.class);
    }
    JsObject iterator = new JsObject(realm.intrinsic(Intrinsic.ITERATOR_PROTOTYPE));
    iterator.putOwn("next", next, Attributes.HIDDEN);
    return iterator;
  }

  /** The {@code next} method of one iteration. */
  private static final class Step extends NativeFunction {
    private final HostObject source;
    private final Iterator<?> iterator;
    private final JavaType elementType;

    Step(HostObject source, Iterator<?> iterator, Class<?> face) {
      super(source.bridge.realm, "next", 0);
      this.source = source;
      this.iterator = iterator;
      this.elementType = source.typeArgument(face, 0);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      realm.agent.charge(1);
      try {
        return IteratorResults.ofStep(
            realm,
            iterator.hasNext() ? source.bridge.toScript(iterator.next(), elementType) : null);
      } catch (RuntimeException e) {
        throw source.failure(e);
      }
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("an iterator over a Java object");
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    Kind purpose = kind;
    return Recipe.of(copy -> new Protocols(copy.realm, purpose));
  }
}
