package org.lambdajs.engine.compiler.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Join;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.interpreter.feedback.Access;
import org.lambdajs.engine.interpreter.feedback.AccessTable;
import org.lambdajs.engine.interpreter.feedback.BoundAccess;
import org.lambdajs.engine.interpreter.feedback.PropertySite;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.function.JsFunction;
import org.lambdajs.engine.runtime.object.Accessor;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Slots;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Dictionary;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.shape.ShapeTree;

/** What reading and writing a name share: a chain of shape guards, with a body for each access. */
abstract class PropertyLowering {
  final Instruction in;
  final GraphBuilder g;
  final Node base;
  final Node key;

  private final Access.Purpose purpose;

  PropertyLowering(Instruction in, Access.Purpose purpose, Node base, Node key) {
    this.in = in;
    this.g = in.g;
    this.purpose = purpose;
    this.base = base;
    this.key = key;
  }

  /** The code for an object that is known to suit the access; it gives the result, if any. */
  abstract Node access(Node object, Access access);

  /** The code for a data property that exists. */
  abstract Node inSlot(Lanes lanes);

  /** The code for any receiver. */
  abstract Node generic();

  Node lower() {
    if (!in.trusts()) {
      return generic();
    }
    Access certain = resolveStatically();
    if (certain != null) {
      return body(g.view(base, JsObject.class), certain);
    }
    PropertySite site = in.profile().propertySite(in.pc);
    List<List<Access>> groups = group(site.accesses());
    AccessTable table = site.overflow();
    if (table != null
        && table.commonSlot() != AccessTable.NO_COMMON_SLOT
        && (purpose == Access.Purpose.GET || purpose == Access.Purpose.SET)
        && !site.isIncomplete()
        && in.expected(base, in.first()) == Seen.OBJECT) {
      Node object = g.cast(base, JsObject.class);
      int slot = table.commonSlot();
      g.guard(
          g.read(
              AccessTable.class,
              "hasSlot",
              g.constant(table),
              g.constant(purpose),
              object,
              key,
              g.constant(slot)));
      return inSlot(Lanes.ofProperty(in, object, requireNonNull(key.constant()), slot));
    }
    if (site.isFull() || groups.isEmpty()) {
      return generic();
    }
    Object name = groups.get(0).get(0).key;
    if (!key.isConstant()) {
      g.guard(g.same(key, g.constant(name)));
    }
    boolean onlyObjects = in.expected(base, in.first()) == Seen.OBJECT;
    boolean complete =
        onlyObjects && !site.isIncomplete() && !in.keepsGrowing(site.accesses().size());
    return dispatch(groups, onlyObjects, complete);
  }

  /** Needs no feedback: the object is a known function, or one that this code allocated. */
  private @Nullable Access resolveStatically() {
    Object name = key.constant();
    if (name == null || g.isPortable()) {
      return null;
    }
    if (base.constant() instanceof JsFunction function
        && (purpose == Access.Purpose.GET || purpose == Access.Purpose.SET)) {
      Storage.toDictionary(function);
      return BoundAccess.resolve(purpose, function, name);
    }
    if (base.constant() instanceof JsObject object && object.shape instanceof Dictionary) {
      return BoundAccess.resolve(purpose, object, name);
    }
    Node shape = g.known(base, "shape");
    Node prototype = g.known(base, "prototype");
    if (AllocationLowering.isOrdinaryAllocation(base)
        && shape != null
        && shape.constant() instanceof Shape known
        && prototype != null
        && prototype.isConstant()) {
      return BoundAccess.resolve(purpose, known, (JsObject) prototype.constant(), name);
    }
    return null;
  }

  /** The accesses that can still occur, with those that need the same code together. */
  private List<List<Access>> group(List<Access> seen) {
    Map<List<Object>, List<Access>> groups = new LinkedHashMap<>();
    Node shape = g.known(base, "shape");
    for (Access recorded : seen) {
      Access access = recorded.isValid() ? recorded : recorded.refreshed(purpose);
      Object name = key.isConstant() ? key.constant() : seen.get(0).key;
      if (access == null || access.key != name) {
        continue;
      }
      if (shape == null || !shape.isConstant() || shape.constant() == access.shape) {
        groups
            .computeIfAbsent(
                List.of(access.kind, access.isAccessor, placeOf(access), access.chain.length),
                k -> new ArrayList<>())
            .add(access);
      }
    }
    return new ArrayList<>(groups.values());
  }

  private static Object placeOf(Access access) {
    return switch (access.kind) {
      case SLOT -> access.slot();
      case CELL -> access.cell();
      case ADD -> access.nextShape();
      case DIRECT -> access.member();
      case MISSING, ARRAY_LENGTH -> access.kind;
    };
  }

  private Node dispatch(List<List<Access>> groups, boolean onlyObjects, boolean complete) {
    Join done = new Join();
    Join other = new Join();
    if (!onlyObjects) {
      g.jumpIf(g.not(g.instanceOf(base, JsObject.class)), other);
    }
    Node object =
        onlyObjects
            ? g.cast(base, complete ? commonClass(groups) : JsObject.class)
            : g.view(base, JsObject.class);
    for (int i = 0; i < groups.size(); i++) {
      List<Access> group = groups.get(i);
      Join matched = new Join();
      for (int j = 0; j < group.size(); j++) {
        boolean lastOfAll = i == groups.size() - 1 && j == group.size() - 1;
        Join next = lastOfAll ? other : new Join();
        check(object, group.get(j), lastOfAll && complete ? null : next);
        g.jump(matched);
        if (j == group.size() - 1) {
          g.bind(matched);
          g.jump(done, body(object, group));
        }
        g.bind(next);
      }
    }
    if (g.isReachable()) {
      g.jump(done, generic());
    }
    return g.bindValue(done);
  }

  /** Casting once to the class that all the shapes imply saves a cast at each slot. */
  private static Class<?> commonClass(List<List<Access>> groups) {
    int capacity = ShapeTree.MAX_INLINE_SLOTS;
    boolean arrays = true;
    for (List<Access> group : groups) {
      for (Access access : group) {
        capacity =
            Math.min(
                capacity,
                (access.kind == Access.Kind.ADD ? access.nextShape() : access.shape)
                    .leastCapacity());
        arrays &= access.shape == JsArray.ROOT;
      }
    }
    return arrays ? JsArray.class : Slots.classOf(capacity);
  }

  private void check(Node object, Access access, @Nullable Join otherwise) {
    if (access.shape.isBuiltinLayout()) {
      requireLayout(object, access.shape, otherwise);
    } else {
      g.requireField(object, "shape", access.shape, otherwise);
    }
    Node link = object;
    for (Shape layout : access.chain) {
      link = g.field(link, "prototype");
      g.require(g.not(g.isNull(link)), otherwise);
      requireLayout(link, layout, otherwise);
    }
    if (access.endsChain()) {
      g.require(g.isNull(g.field(link, "prototype")), otherwise);
    }
    if (access.checksPrototype) {
      g.requireField(object, "prototype", access.prototype, otherwise);
    }
  }

  private void requireLayout(Node object, Shape layout, @Nullable Join otherwise) {
    g.requireField(g.field(object, "shape"), "layout", layout, otherwise);
  }

  /** The receiver, or the prototype that has the property. */
  Node holder(Node object, Access access) {
    Node holder = object;
    for (int i = 0; i < access.chain.length; i++) {
      holder = g.field(holder, "prototype");
    }
    return holder;
  }

  private Node body(Node object, List<Access> group) {
    group.forEach(this::assumeChain);
    return access(object, group.get(0));
  }

  Node body(Node object, Access access) {
    return body(object, List.of(access));
  }

  private void assumeChain(Access access) {
    for (Assumption assumption : access.assumptions) {
      in.compilation.assume(assumption);
    }
  }

  /** The accessor, if the code can rely on it staying. */
  @Nullable Accessor constantAccessor(Access access) {
    Assumption constancy = access.kind == Access.Kind.CELL ? access.cell().constancy() : null;
    if (constancy == null) {
      return null;
    }
    in.compilation.assume(constancy);
    return (Accessor) access.cell().get();
  }
}
