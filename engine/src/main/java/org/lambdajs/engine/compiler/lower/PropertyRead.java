package org.lambdajs.engine.compiler.lower;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.interpreter.NamedAccess;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.AccessTable;
import org.lambdajs.engine.interpreter.feedback.BoundAccess;
import org.lambdajs.engine.interpreter.feedback.PropertySite;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.function.DirectMember;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.value.Numbers;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.engine.runtime.value.Strings;

/** Reads a named, private or {@code super} property. */
final class PropertyRead extends PropertyLowering {
  private final Node receiver;

  PropertyRead(Instruction in) {
    super(
        in,
        in.opcode == Opcode.GET_PRIVATE ? Access.Purpose.GET_PRIVATE : Access.Purpose.GET,
        in.source(1),
        in.opcode == Opcode.GET_PRIVATE ? in.source(2) : in.g.constant(in.constant(2)));
    receiver = in.opcode == Opcode.GET_SUPER ? in.source(3) : base;
  }

  @Override
  Node lower() {
    int types = in.expected(base, in.first());
    boolean text = Seen.only(types, Seen.TEXT);
    if ((in.opcode != Opcode.GET_PROPERTY && in.opcode != Opcode.GET_METHOD)
        || !(text || Seen.only(types, Seen.NUMBER))) {
      return super.lower();
    }
    Object name = requireNonNull(key.constant());
    if (text && name.equals("length")) {
      if (types == Seen.STRING) {
        return g.pure(String.class, "length", g.cast(base, String.class));
      }
      Unboxing.expect(g, base, Seen.TEXT, Strings.class, "isString");
      return g.pure(Strings.class, "length", base);
    }
    Intrinsic holder = text ? Intrinsic.STRING_PROTOTYPE : Intrinsic.NUMBER_PROTOTYPE;
    Access access = in.trusts() ? inheritedByPrimitive(holder, name) : null;
    if (access == null) {
      return generic();
    }
    if (types == Seen.STRING) {
      g.cast(base, String.class);
    } else {
      Unboxing.expect(
          g,
          base,
          text ? Seen.TEXT : Seen.NUMBER,
          text ? Strings.class : Numbers.class,
          text ? "isString" : "isNumber");
    }
    if (g.isPortable()) {
      g.guard(g.read(Realm.class, "isPristine", g.realm(), g.constant(holder)));
      return g.constant(access.member());
    }
    return body(g.intrinsic(holder), access);
  }

  /** Portable code knows only the prototype's own methods, and only where they are called. */
  private @Nullable Access inheritedByPrimitive(Intrinsic id, Object name) {
    Realm realm = in.function.realm;
    JsObject holder = realm.intrinsic(id);
    if (!g.isPortable()) {
      return BoundAccess.resolve(Access.Purpose.GET, holder, name);
    }
    PropertySite site = in.profile().propertySite(in.pc);
    if (in.opcode == Opcode.GET_METHOD && !site.isIncomplete()) {
      for (Access access : site.accesses()) {
        if (access.shape == holder.shape.layout
            && access.kind == Access.Kind.DIRECT
            && access.chain.length == 0) {
          return access;
        }
      }
    }
    return null;
  }

  private Node direct(Node object, Access access) {
    DirectMember member = access.member();
    Node value = null;
    if (!(member instanceof DirectMethod)) {
      value = DirectLowering.call(in, member, object, List.of());
    } else if (in.opcode == Opcode.GET_METHOD) {
      if (member instanceof BuiltinMethod) {
        g.guard(g.read(Realm.class, "isAlone", g.realm()));
      }
      value = g.constant(member);
    }
    return value != null ? value : throughCache(object, access);
  }

  private Node throughCache(Node object, Access access) {
    return g.script(Access.class, "get", g.constant(access), g.realm(), object, receiver);
  }

  @Override
  Node access(Node object, Access access) {
    if (access.isAccessor) {
      Accessor accessor = constantAccessor(access);
      if (accessor == null) {
        return throughCache(object, access);
      }
      JsObject getter = accessor.getter();
      return getter == null
          ? g.constant(UNDEFINED)
          : CallLowering.accessor(in, getter, receiver, List.of());
    }
    return switch (access.kind) {
      case SLOT -> inSlot(Lanes.ofProperty(in, holder(object, access), access.key, access.slot()));
      case CELL -> VariableLowering.readCell(in, access.cell(), false);
      case ARRAY_LENGTH -> ElementLowering.length(g, g.view(object, JsArray.class));
      case DIRECT -> direct(object, access);
      default -> g.constant(UNDEFINED);
    };
  }

  @Override
  Node inSlot(Lanes lanes) {
    return lanes.read(in.outcome(), false);
  }

  @Override
  Node generic() {
    Node function = in.functionNode();
    if (in.opcode == Opcode.GET_PRIVATE) {
      return g.script(NamedAccess.class, "getPrivate", function, g.constant(in.pc), base, key);
    }
    if (in.opcode == Opcode.GET_METHOD && (!in.trusts() || g.isPortable())) {
      return g.script(NamedAccess.class, "getMethod", function, g.constant(in.pc), base, key);
    }
    AccessTable table =
        in.trusts() && receiver == base ? in.profile().propertySite(in.pc).overflow() : null;
    if (table != null) {
      return g.script(AccessTable.class, "get", g.constant(table), g.realm(), base, key);
    }
    return !in.trusts() || g.isPortable()
        ? g.script(NamedAccess.class, "get", function, g.constant(in.pc), base, key, receiver)
        : g.script(
            PropertySite.class,
            "get",
            g.constant(in.profile().propertySite(in.pc)),
            g.realm(),
            base,
            key,
            receiver);
  }

  /** The prototype of a known home object or class is a constant until it is changed. */
  static Node prototype(Instruction in) {
    GraphBuilder g = in.g;
    Node object = in.source(1);
    if (in.trusts() && object.constant() instanceof JsObject known) {
      in.compilation.assume(Storage.toDictionary(known).layoutOf("__proto__"));
      return g.constant(Root.orNull(known.prototype));
    }
    return g.pure(Root.class, "orNull", g.field(g.view(object, JsObject.class), "prototype"))
        .withTypes(Seen.OBJECT | Seen.NULLISH);
  }
}
