package org.lambdajs.engine.compiler.lower;

import static java.util.Objects.requireNonNull;
import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.compiler.build.Compilation;
import org.lambdajs.engine.compiler.build.GraphBuilder;
import org.lambdajs.engine.compiler.build.Instruction;
import org.lambdajs.engine.compiler.build.Join;
import org.lambdajs.engine.compiler.build.Unboxing;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.link.DirectCode;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Seen;
import org.lambdajs.engine.interpreter.feedback.Targets;
import org.lambdajs.engine.runtime.builtin.BuiltinFunction;
import org.lambdajs.engine.runtime.builtin.BuiltinGroup;
import org.lambdajs.engine.runtime.builtin.BuiltinMethod;
import org.lambdajs.engine.runtime.function.Calls;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.DirectMethod;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.Linkable;
import org.lambdajs.engine.runtime.object.JsObject;

/** Calls: guards on the callee, and then its body, a direct call or a generic one. */
final class CallLowering {
  private CallLowering() {}

  static Node call(Instruction in) {
    GraphBuilder g = in.g;
    Node self = in.source(2);
    List<Node> arguments = in.sources(4);
    Node text = g.constant(in.constant(3));
    Targets targets = in.trusts() ? in.profile().targets(in.pc) : null;
    if (targets != null
        && !targets.seen().isEmpty()
        && targets.seen().get(0) instanceof Linkable hosted) {
      MethodHandle direct = hosted.linkCall(arguments.size());
      if (direct != null) {
        List<Node> inputs = new ArrayList<>(List.of(g.realm(), text, in.source(1), self));
        inputs.addAll(arguments);
        return g.scriptHandle(direct, inputs);
      }
    }
    return dispatch(in, in.source(1), self, arguments, targets, text);
  }

  /**
   * Calls a value that is probably one of the targets.
   *
   * @param text how the source spells the callee, or null where a built-in forwards the call
   */
  static Node dispatch(
      Instruction in,
      Node callee,
      Node self,
      List<Node> arguments,
      @Nullable Targets targets,
      @Nullable Node text) {
    GraphBuilder g = in.g;
    // Whether the instruction's feedback describes this call's arguments.
    boolean own = text != null && in.opcode == Opcode.CALL;
    List<Object> candidates = new ArrayList<>(candidates(g, callee, targets));
    // Knowing the code of a callee helps portable code only to inline it.
    boolean dropped =
        candidates.removeIf(
            target -> target instanceof FunctionInfo info && !isInlinable(in, info));
    boolean open = dropped || candidates.isEmpty() || in.keepsGrowing(candidates.size());
    Join done = new Join();
    for (int i = 0; i < candidates.size(); i++) {
      Join next = new Join();
      Node known =
          require(g, callee, candidates.get(i), i == candidates.size() - 1 && !open ? null : next);
      g.jump(done, known(in, known, candidates.get(i), self, arguments, own));
      g.bind(next);
    }
    if (g.isReachable()) {
      Node target =
          text != null
              ? g.fallible(Calls.class, "callee", g.realm(), callee, self, text)
              : g.fallible(Calls.class, "callable", g.realm(), callee);
      g.jump(done, invoke(g, "invoke", target, self, arguments));
    }
    return g.bindValue(done);
  }

  private static boolean isInlinable(Instruction in, FunctionInfo info) {
    InterpretedFunction standIn = in.compilation.standInFor(info);
    return standIn != null && Inlining.isWorthwhile(in, standIn);
  }

  /** Functions and {@link FunctionInstance}s to test for; none where only a generic call helps. */
  private static List<Object> candidates(GraphBuilder g, Node callee, @Nullable Targets targets) {
    if (callee.constant() instanceof JsObject function && function.isCallable()) {
      return List.of(function);
    }
    if (callee.constant() instanceof DirectMethod method) {
      return List.of(method);
    }
    if (callee.type == Closure.class
        && g.finalField(callee, "instance").constant() instanceof FunctionInstance instance) {
      return List.of(instance);
    }
    if (targets == null) {
      return List.of();
    }
    for (Object target : targets.seen()) {
      if (!(target instanceof Closure
          || target instanceof FunctionInstance
          || target instanceof FunctionInfo
          || target instanceof BuiltinFunction
          || target instanceof DirectMethod)) {
        return List.of();
      }
    }
    return List.copyOf(targets.seen());
  }

  /** The one function that an operand is, or has always been; or null. */
  static @Nullable Object soleTarget(Instruction in, Node operand) {
    if (!in.trusts()) {
      return null;
    }
    List<Object> seen = in.profile().targets(in.pc).seen();
    return operand.isConstant() || seen.size() != 1 ? operand.constant() : seen.get(0);
  }

  /** The callee on the path where it is the target. */
  static Node require(GraphBuilder g, Node callee, Object target, @Nullable Join otherwise) {
    if (target instanceof BuiltinMethod && callee.constant() != target) {
      g.require(
          g.pure(BuiltinMethod.class, "is", g.constant(target), callee, g.realm()), otherwise);
      return g.constant(target);
    }
    if (!(target instanceof FunctionInstance || target instanceof FunctionInfo)) {
      g.require(g.same(callee, g.constant(target)), otherwise);
      return g.constant(target);
    }
    if (otherwise != null) {
      g.require(g.instanceOf(callee, Closure.class), otherwise);
    }
    Node closure = g.cast(callee, Closure.class);
    Node instance = g.finalField(closure, "instance");
    if (target instanceof FunctionInfo) {
      Node ownScript = g.finalField(g.finalField(g.frameFunction(), "instance"), "script");
      g.require(g.same(g.finalField(instance, "info"), g.constant(target)), otherwise);
      g.require(g.same(g.finalField(instance, "script"), ownScript), otherwise);
    } else {
      g.require(g.same(instance, g.constant(target)), otherwise);
    }
    return closure;
  }

  static Node accessor(Instruction in, JsObject function, Node self, List<Node> arguments) {
    return known(in, in.g.constant(function), function, self, arguments, false);
  }

  private static Node known(
      Instruction in, Node callee, Object target, Node self, List<Node> arguments, boolean own) {
    GraphBuilder g = in.g;
    if (!g.isReachable()) {
      return g.constant(UNDEFINED);
    }
    if (target instanceof BuiltinFunction || target instanceof BuiltinMethod) {
      return builtin(in, target, self, arguments, own);
    }
    if (target instanceof FunctionInfo info) {
      return in.inline(
          requireNonNull(in.compilation.standInFor(info)), callee, self, arguments, null);
    }
    if (target instanceof DirectMethod method) {
      Node direct = DirectLowering.call(in, method, self, arguments);
      return direct != null
          ? direct
          : g.script(
              DirectMethod.class,
              "call",
              callee,
              g.realm(),
              self,
              g.constant(in.constant(3)),
              g.newArray(Object[].class, arguments));
    }
    FunctionInstance instance = target instanceof Closure closure ? closure.instance : null;
    instance = target instanceof FunctionInstance shared ? shared : instance;
    return instance == null || instance.info.kind().isClassConstructor()
        ? invoke(g, "invoke", callee, self, arguments)
        : body(in, instance, callee, self, arguments, null);
  }

  /** The target is a realm's function, or a {@link BuiltinMethod} of the code's own realm. */
  private static Node builtin(
      Instruction in, Object target, Node self, List<Node> arguments, boolean own) {
    GraphBuilder g = in.g;
    BuiltinMethod method =
        target instanceof BuiltinFunction function ? function.method() : (BuiltinMethod) target;
    Node special =
        method != null && own && in.trusts()
            ? BuiltinLowering.lower(in, method, self, arguments)
            : null;
    if (special != null) {
      return special;
    }
    if (own && BuiltinFunction.is(target, "Number") && arguments.size() == 1) {
      int types = in.expected(arguments.get(0), Seen.argument(in.second(), 0));
      if (Seen.only(types, Seen.NUMBER)) {
        return types == Seen.INT
            ? Unboxing.toInt(g, arguments.get(0))
            : Unboxing.toDouble(g, arguments.get(0), types);
      }
    }
    if (target instanceof BuiltinFunction function) {
      return builtin(
          g, function, function.isConstructor() ? g.constant(UNDEFINED) : self, arguments);
    }
    Node group = g.constant(requireNonNull(method).group);
    return g.script(
        BuiltinGroup.class,
        "call",
        withArguments(g, arguments, group, g.constant(method.id), g.realm(), self));
  }

  static Node builtin(GraphBuilder g, BuiltinFunction builtin, Node self, List<Node> arguments) {
    return g.script(
        BuiltinGroup.class,
        "call",
        withArguments(
            g,
            arguments,
            g.constant(builtin.group()),
            g.constant(builtin.id()),
            g.constant(builtin.realm),
            self));
  }

  /** Runs a script function's body: inlined, or through whatever code it has by then. */
  static Node body(
      Instruction in,
      FunctionInstance instance,
      Node callee,
      Node self,
      List<Node> arguments,
      @Nullable Node constructed) {
    GraphBuilder g = in.g;
    if (instance.baseline instanceof InterpretedFunction function
        && Inlining.isWorthwhile(in, function)) {
      return in.inline(function, callee, self, arguments, constructed);
    }
    Node code = g.loadField(g.constant(instance), "executable");
    if (instance.baseline instanceof InterpretedFunction function
        && Compilation.takesArray(function.bytecode)) {
      return g.script(
          Executable.class, "run", code, callee, self, g.newArray(Object[].class, arguments));
    }
    return g.script(Executable.class, "run", withArguments(g, arguments, code, callee, self));
  }

  /** Calls {@code invoke} or {@code instantiate}. */
  static Node invoke(GraphBuilder g, String method, Node callee, Node self, List<Node> arguments) {
    return g.script(JsObject.class, method, withArguments(g, arguments, callee, self));
  }

  private static Node[] withArguments(GraphBuilder g, List<Node> arguments, Node... leading) {
    List<Node> inputs = new ArrayList<>(List.of(leading));
    if (arguments.size() > DirectCode.MAX_PARAMETERS) {
      inputs.add(g.newArray(Object[].class, arguments));
    } else {
      inputs.add(g.constant(arguments.size()));
      inputs.addAll(arguments);
      inputs.addAll(
          Collections.nCopies(DirectCode.MAX_PARAMETERS - arguments.size(), g.constant(UNDEFINED)));
    }
    return inputs.toArray(new Node[0]);
  }
}
