package org.lambdajs.engine.compiler.build;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.runtime.CallStack;
import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.CallSite;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.shape.Shape;
import org.lambdajs.engine.runtime.value.Numbers;

/**
 * Appends nodes to the current block. Its methods differ in what a node may do: a <i>pure</i> one
 * is shared and can be dropped, a <i>checked</i> one leaves the code when it throws, a <i>read</i>
 * can be dropped, an <i>effect</i> stays, and a <i>script</i> call may do anything.
 */
public abstract class NodeFactory {
  public final Graph graph;

  /** The realm that the code is bound to; null for portable code, which finds it in its frame. */
  public final @Nullable Realm realm;

  Block block = new Block();
  Facts facts = new Facts();
  @Nullable Position position;

  /** Whether the code must keep its locals findable; see {@link HeldValues}. */
  boolean namesLocals;

  /** How many places so far make an object or a box without a call. */
  int allocations;

  /** The last store of a shape, while nothing can have seen it. */
  private @Nullable Node unobservedShapeStore;

  private final Constants constants;
  private int size;

  NodeFactory(Graph graph, @Nullable Realm realm) {
    this.graph = graph;
    this.realm = realm;
    this.constants = new Constants(realm == null);
  }

  /** A measure of the bytes that the nodes so far will take. */
  public final int size() {
    return size;
  }

  /** A script value or a JVM constant; numbers and booleans are unboxed. */
  public final Node constant(@Nullable Object value) {
    return constants.of(value);
  }

  public final Node word(long value) {
    return constants.primitive(long.class, value);
  }

  public final boolean isPortable() {
    return realm == null;
  }

  public final Node realm() {
    return realm != null ? constants.reference(realm) : finalField(frameFunction(), "realm");
  }

  /** The first tier of the function whose frame the code took over. */
  public final Node frameFunction() {
    return finalField(requireNonNull(graph.frame), "function");
  }

  public final Node intrinsic(Intrinsic id) {
    return realm != null
        ? constants.reference(realm.intrinsic(id))
        : pure(Realm.class, "intrinsic", realm(), constant(id));
  }

  public final Node box(Node value) {
    if (!value.isPrimitive()) {
      return value;
    }
    if (value.isConstant()) {
      return constants.reference(value.detail);
    }
    allocations++;
    if (value.type == double.class) {
      return pure(Numbers.class, "box", value).withTypes(Seen.NUMBER);
    }
    return pure(value.type == int.class ? Integer.class : Boolean.class, "valueOf", value);
  }

  final Node add(Node node) {
    block.nodes.add(node);
    size += node.pinned ? 2 : 1;
    if (node.exit != null || (node.pinned && node.op != Op.PUT_FIELD)) {
      unobservedShapeStore = null;
    }
    return node;
  }

  final Position position() {
    return requireNonNull(position);
  }

  private static List<Object> key(Node node) {
    List<Object> key = new ArrayList<>(node.inputs.length + 2);
    key.add(node.op);
    key.add(node.detail == null ? node.type : node.detail);
    for (Node input : node.inputs) {
      key.add(input.origin());
    }
    return key;
  }

  final Node shared(Node node) {
    Node known = facts.values.putIfAbsent(key(node), node);
    return known != null ? known : add(node);
  }

  private Node checked(Node node) {
    node.exit = position().guardExit();
    node.pinned = true;
    return node;
  }

  private Node invocation(Class<?> owner, String name, Node... inputs) {
    Method method = Members.method(owner, name, inputs);
    return new Node(
        Op.INVOKE, method.getReturnType(), method, boxFor(Members.inputTypes(method), inputs));
  }

  private Node[] boxFor(Class<?>[] parameters, Node[] inputs) {
    Node[] boxed = new Node[inputs.length];
    for (int i = 0; i < boxed.length; i++) {
      boxed[i] = parameters[i].isPrimitive() ? inputs[i] : box(inputs[i]);
    }
    return boxed;
  }

  public final Node pure(Class<?> owner, String name, Node... inputs) {
    return shared(invocation(owner, name, inputs));
  }

  public final Node checked(Class<?> owner, String name, Node... inputs) {
    return shared(checked(invocation(owner, name, inputs)));
  }

  public final Node read(Class<?> owner, String name, Node... inputs) {
    return add(invocation(owner, name, inputs));
  }

  public final Node effect(Class<?> owner, String name, Node... inputs) {
    Node node = invocation(owner, name, inputs);
    node.pinned = true;
    return add(node);
  }

  /** An effect that is left out of the size, so that a limit doesn't change what is inlined. */
  final void meter(Class<?> owner, String name, Node... inputs) {
    int before = size;
    effect(owner, name, inputs);
    size = before;
  }

  /** As {@link #meter}, for any nodes. */
  final void uncounted(Runnable build) {
    int before = size;
    build.run();
    size = before;
  }

  /** For an effect that may take memory, and has no {@link #reach} before it. */
  public final void noteAllocation() {
    allocations++;
  }

  final void batchStep() {
    addCounting(Op.COUNT_STEP);
    facts.owesSteps = true;
  }

  /** Comes before whatever may count steps itself, or end the frame. */
  final void reportSteps() {
    if (facts.owesSteps) {
      addCounting(Op.REPORT_STEPS);
      facts.owesSteps = false;
    }
  }

  private void addCounting(Op op) {
    Node node = new Node(op, void.class, null);
    node.pinned = true;
    block.nodes.add(node);
  }

  /** A call that runs no script, but may throw a script's error. */
  public final Node fallible(Class<?> owner, String name, Node... inputs) {
    notePlace();
    noteAllocation();
    return addFallible(invocation(owner, name, inputs));
  }

  /** Comes before what may run script. */
  final void reach(boolean withOperands) {
    notePlace();
    if (namesLocals) {
      HeldValues.name(this, withOperands);
    }
  }

  /** Notes the current instruction, for the stack trace of whatever follows. */
  final void notePlace() {
    if (realm == null) {
      CallSite site = position().site();
      int pc = site.pc();
      if (site.inlinedAt() != null) {
        pc = ~graph.sites.size();
        graph.sites.add(site);
      }
      storeField(requireNonNull(graph.frame), "pc", constant(pc));
    } else {
      reportSteps();
      effect(
          CallStack.class,
          "reach",
          constant(realm.agent.stack),
          requireNonNull(graph.depth),
          site());
    }
  }

  private Node addFallible(Node call) {
    call.pinned = true;
    call.exit = position().throwExit();
    return add(call);
  }

  public final Node script(Class<?> owner, String name, Node... inputs) {
    reach(owner != Executable.class);
    Node node = addFallible(invocation(owner, name, inputs));
    facts.heap.clear();
    return node;
  }

  /** As {@link #script}, through a handle that takes Items. */
  public final Node scriptHandle(MethodHandle handle, List<Node> arguments) {
    Node call = handleCall(handle, arguments);
    reach(true);
    facts.heap.clear();
    return addFallible(call);
  }

  /** As {@link #read}, through a handle that takes Items. */
  public final Node readHandle(MethodHandle handle, List<Node> arguments) {
    return add(handleCall(handle, arguments));
  }

  private Node handleCall(MethodHandle handle, List<Node> arguments) {
    List<Node> inputs = new ArrayList<>(List.of(constant(handle)));
    arguments.forEach(argument -> inputs.add(box(argument)));
    return new Node(
        Op.INVOKE, handle.type().returnType(), handle.type(), inputs.toArray(new Node[0]));
  }

  /** The result of an earlier pure call, or null. */
  final @Nullable Node earlier(Class<?> owner, String name, Node input) {
    return facts.values.get(key(invocation(owner, name, input)));
  }

  final Node site() {
    graph.sites.add(position().site());
    return new Node(Op.SITE, int.class, graph.sites.size() - 1);
  }

  public final Node instruction(int opcode, Class<?> type, Node... inputs) {
    return shared(new Node(Op.INSTRUCTION, type, opcode, inputs));
  }

  public final Node allocate(Class<?> type, Node... inputs) {
    java.lang.reflect.Constructor<?> constructor = Members.constructor(type, inputs);
    return add(
        new Node(Op.NEW, type, constructor, boxFor(constructor.getParameterTypes(), inputs)));
  }

  public final Node newArray(Class<?> type, List<Node> elements) {
    Node[] inputs = elements.toArray(new Node[0]);
    for (int i = 0; type == Object[].class && i < inputs.length; i++) {
      inputs[i] = box(inputs[i]);
    }
    size += inputs.length;
    return add(new Node(Op.NEW_ARRAY, type, null, inputs));
  }

  /** With {@code checked}, an index out of bounds leaves the code. */
  public final Node loadElement(Node array, Node index, boolean checked) {
    Class<?> type = array.type.getComponentType();
    Node load =
        new Node(
            Op.INSTRUCTION,
            type == byte.class ? int.class : type,
            Type.getType(type).getOpcode(Opcodes.IALOAD),
            array,
            index);
    return add(checked ? checked(load) : load);
  }

  public final void storeElement(Node array, Node index, Node value) {
    Class<?> type = array.type.getComponentType();
    Node stored = type.isPrimitive() ? value : box(value);
    Node store =
        new Node(
            Op.INSTRUCTION,
            void.class,
            Type.getType(type).getOpcode(Opcodes.IASTORE),
            array,
            index,
            stored);
    store.pinned = true;
    add(store);
  }

  /** Reads a field without remembering it. */
  public final Node loadField(Node holder, String name) {
    Field field = Members.field(holder.type, name);
    return add(new Node(Op.GET_FIELD, field.getType(), field, holder));
  }

  /** Writes a field without remembering it. */
  public final Node storeField(Node holder, String name, Node value) {
    Field field = Members.field(holder.type, name);
    Node store =
        new Node(
            Op.PUT_FIELD,
            void.class,
            field,
            holder,
            field.getType().isPrimitive() ? value : box(value));
    store.pinned = true;
    return add(store);
  }

  public final Node field(Node holder, String name) {
    Node known = facts.field(holder, name);
    if (known == null) {
      unobservedShapeStore = null;
      known = loadField(holder, name);
      facts.setField(holder, name, known);
    }
    return known;
  }

  public final void setField(Node holder, String name, Node value) {
    storeField(holder, name, value);
    facts.forget(name);
    facts.setField(holder, name, value);
  }

  /** Moves an object on from its known shape. A run of such moves stores only the last. */
  public final void setShape(Node object, Shape from, Shape to) {
    Node previous = unobservedShapeStore;
    if (previous != null
        && previous.inputs[0].origin() == object.origin()
        && block.nodes.remove(previous)) {
      size -= 2;
    }
    unobservedShapeStore = storeField(object, "shape", constant(to));
    facts.forgetAliases("shape", constant(from));
    facts.setField(object, "shape", constant(to));
  }

  /** What a field, or anything else that script can change, is known to hold; or null. */
  public final @Nullable Node known(Node holder, String name) {
    return facts.field(holder, name);
  }

  public final void remember(Node holder, String name, Node value) {
    facts.setField(holder, name, value);
  }

  public final void forget(String name) {
    facts.forget(name);
  }

  /** Reads a field that never changes. */
  public final Node finalField(Node holder, String name) {
    Field field = Members.field(holder.type, name);
    if (holder.constant() == null) {
      return shared(new Node(Op.GET_FIELD, field.getType(), field, holder));
    }
    try {
      return constant(field.get(holder.constant()));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  public final void rememberFinal(Node holder, String name, Node value) {
    Field field = Members.field(holder.type, name);
    facts.values.put(key(new Node(Op.GET_FIELD, field.getType(), field, holder)), value);
  }

  /** The value with the most specific type that it is known to have here. */
  public final Node refined(Node value) {
    Node cast = facts.values.get(List.of(Op.CAST, value.origin()));
    return cast != null && value.type.isAssignableFrom(cast.type) ? cast : value;
  }

  /** Leaves the code if the value is not of the class. Empty passes. */
  public final Node cast(Node value, Class<?> type) {
    return cast(value, type, true);
  }

  private Node cast(Node value, Class<?> type, boolean checked) {
    Node known = refined(box(value));
    if (type.isAssignableFrom(known.type)) {
      return known;
    }
    Node cast = new Node(Op.CAST, type, type, known);
    cast.types |= known.types & Seen.EMPTY;
    facts.values.put(List.of(Op.CAST, known.origin()), cast);
    return add(checked ? checked(cast) : cast);
  }

  /** A cast that can't fail. */
  public final Node view(Node value, Class<?> type) {
    return cast(value, type, false);
  }
}
