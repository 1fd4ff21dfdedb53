package org.lambdajs.engine.compiler.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.compiler.ir.Block;
import org.lambdajs.engine.compiler.ir.Graph;
import org.lambdajs.engine.compiler.ir.Node;
import org.lambdajs.engine.compiler.ir.Op;
import org.lambdajs.engine.compiler.link.BoundUnit;
import org.lambdajs.engine.compiler.link.CompiledUnit;
import org.lambdajs.engine.compiler.link.DirectCode;
import org.lambdajs.engine.compiler.link.PortableUnit;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.InterpretedFunction;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.runtime.Assumption;
import org.lambdajs.engine.runtime.CallStack;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.global.GlobalName;

/**
 * Builds the graph for one entry. It guesses the types of loop variables and what loops leave
 * alone, and builds again, knowing more, whenever the end of a loop proves a guess wrong.
 */
public final class Compilation {
  /** Translates the instructions that are not control flow. */
  public interface Lowering {
    /** The instruction's result, if it has one. */
    @Nullable Node lower(Instruction instruction);
  }

  /** Whether the code may guess from feedback, and leave when it is wrong. */
  public final boolean speculates;

  public final int inliningBudget;

  public final Metering meters;

  final Lowering lowering;
  final Map<String, LoopHints> loopHints = new HashMap<>();

  private final InterpretedFunction function;
  private final CompiledUnit unit;

  // Other threads go on changing the profiles of portable code, so it is built from copies.
  private final Map<InterpretedFunction, Profile> snapshots = new HashMap<>();
  private final Map<FunctionInfo, InterpretedFunction> standIns = new HashMap<>();

  private final Set<String> escapingArguments = new HashSet<>();
  private final Set<Assumption> assumptions = new LinkedHashSet<>();
  private final Set<GlobalName> globals = new LinkedHashSet<>();
  private GraphBuilder builder;
  private boolean mustRebuild;
  private boolean hasInlined;

  public Compilation(
      InterpretedFunction function,
      CompiledUnit unit,
      Lowering lowering,
      boolean speculates,
      int inliningBudget) {
    this.function = function;
    this.unit = unit;
    this.lowering = lowering;
    this.speculates = speculates;
    this.inliningBudget = inliningBudget;
    this.meters = new Metering(this, unit, function.realm.agent.budget);
    this.builder = newBuilder();
  }

  private GraphBuilder newBuilder() {
    return new GraphBuilder(new Graph(unit), unit instanceof BoundUnit ? function.realm : null);
  }

  /** The feedback that the code is built from. */
  @Nullable Profile profileOf(InterpretedFunction walked) {
    Profile live = walked.profile;
    if (!(unit instanceof PortableUnit portable) || live == null) {
      return live;
    }
    portable.buildOn(walked.instance.info, live);
    return snapshots.computeIfAbsent(walked, key -> live.snapshot());
  }

  /** For portable code: an instance of a function of the same script, or null if it has no use. */
  public @Nullable InterpretedFunction standInFor(FunctionInfo info) {
    if (info == function.instance.info
        || info.source() != function.instance.info.source()
        || info.kind().isClassConstructor()) {
      return null;
    }
    InterpretedFunction standIn =
        standIns.computeIfAbsent(
            info,
            key -> InterpretedFunction.of(new FunctionInstance(info, function.instance.script)));
    return standIn.profile != null && standIn.profile.isPortable() ? standIn : null;
  }

  public static boolean takesArray(Bytecode bytecode) {
    return bytecode.takesArguments() || bytecode.parameterCount() > DirectCode.MAX_PARAMETERS;
  }

  public GraphBuilder builder() {
    return builder;
  }

  /** The graph for an {@link EntryPoint}. Portable code always takes over a frame. */
  public Graph build(Closure callee, EntryPoint entry) {
    do {
      mustRebuild = false;
      assumptions.clear();
      globals.clear();
      builder = newBuilder();
      builder.namesLocals = meters.namesLocals();
      if (builder.isPortable()) {
        forFrames(callee, entry).walk();
      } else {
        meters.begin();
        builder.graph.depth =
            builder.read(
                CallStack.class,
                "enter",
                builder.constant(function.realm.agent.stack),
                builder.constant(function.realm.agent.budget));
        walk(entry.kind == EntryPoint.Kind.CALL ? forCalls(callee) : forFrames(callee, entry));
      }
    } while (mustRebuild || !assumptions.stream().allMatch(Assumption::isValid));
    return builder.graph;
  }

  /** Makes the unit hear when anything that the graph relies on changes. */
  public void registerDependencies() {
    if (unit instanceof BoundUnit bound) {
      assumptions.forEach(assumption -> assumption.addDependent(bound));
      bound.setGlobals(globals);
    }
  }

  private void walk(FunctionWalker walker) {
    if (builder.graph.frame == null) {
      walker.countCall();
    }
    Block entry = builder.block;
    Node current = builder.read(BoundUnit.class, "isCurrent", builder.constant(unit));
    Node guard = builder.guard(current, walker.entryExit());
    builder.remember(builder.constant(unit), "stale", builder.constant(false));
    walker.walk();
    if (globals.isEmpty()) {
      entry.nodes.remove(guard);
    }
  }

  /** Nothing can enter the code once there is a second closure, so it needs no check. */
  private Node calleeNode(Closure callee, Node actual) {
    Assumption single =
        speculates && !builder.isPortable() ? function.instance.singleClosure() : null;
    if (single == null) {
      return actual;
    }
    assumptions.add(single);
    return builder.constant(callee);
  }

  private FunctionWalker forCalls(Closure callee) {
    Bytecode bytecode = function.bytecode;
    Node array = new Node(Op.PARAMETER, Object[].class, 3);
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < bytecode.parameterCount(); i++) {
      arguments.add(
          takesArray(bytecode)
              ? builder.read(CallArguments.class, "at", array, builder.constant(i))
              : new Node(Op.PARAMETER, Object.class, 4 + i));
    }
    Node self = new Node(Op.PARAMETER, Object.class, 2);
    FunctionWalker walker =
        new FunctionWalker(
            this,
            function,
            calleeNode(callee, new Node(Op.PARAMETER, Closure.class, 1)),
            null,
            null);
    walker.startCall(
        self,
        arguments,
        bytecode.takesArguments() ? builder.allocate(CallArguments.class, array) : null);
    return walker;
  }

  private FunctionWalker forFrames(Closure callee, EntryPoint entry) {
    Node frame = new Node(Op.PARAMETER, Frame.class, 1);
    builder.graph.frame = frame;
    FunctionWalker walker =
        new FunctionWalker(
            this, function, calleeNode(callee, builder.finalField(frame, "callee")), null, null);
    walker.startInFrame(frame, entry);
    return walker;
  }

  void noteInlining() {
    hasInlined = true;
  }

  public boolean hasInlined() {
    return hasInlined;
  }

  void rebuild() {
    mustRebuild = true;
  }

  /** Lets the code from here on rely on the assumption. */
  public void assume(Assumption assumption) {
    assumptions.add(assumption);
    Node self = builder.constant(unit);
    builder.guardNot(builder.field(self, "stale"));
    builder.remember(self, "stale", builder.constant(false));
  }

  /** As {@link #assume}, for what only the host can change, between its calls. */
  public void assumeOnEntry(Assumption assumption) {
    assumptions.add(assumption);
  }

  public void use(GlobalName name) {
    globals.add(name);
  }

  /** Whether the function, at this place in the inlining, may get a real arguments object. */
  public boolean argumentsEscape(FunctionWalker walker) {
    return escapingArguments.contains(walker.path);
  }

  public void noteArgumentsEscape(FunctionWalker walker) {
    if (escapingArguments.add(walker.path)) {
      rebuild();
    }
  }
}
