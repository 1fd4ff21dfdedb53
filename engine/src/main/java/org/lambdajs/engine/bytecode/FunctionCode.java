package org.lambdajs.engine.bytecode;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.generator.FunctionGenerator;
import org.lambdajs.engine.bytecode.scope.ClassScope;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.CompileMode;
import org.lambdajs.engine.runtime.Headroom;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.Source;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.Span;

/** A function of a source text, or its top level. The bytecode is generated when first needed. */
public final class FunctionCode extends FunctionInfo {
  private static final int MODES = CompileMode.values().length;

  /** What the interpreter keeps for all instances: two variants for each {@link CompileMode}. */
  public final @Nullable Object[] sharedByMode = new Object[2 * MODES];

  private final FunctionScope scope;
  private final String name;
  private final Source source;
  private final FunctionKind kind;
  private final Span span;
  private final boolean readsNewTarget;
  private volatile @Nullable Bytecode bytecode;
  private volatile @Nullable Liveness liveness;
  private volatile @Nullable Sections sections;

  public FunctionCode(FunctionScope scope, String name, Source source) {
    this.scope = scope;
    this.name = name;
    this.source = source;
    this.kind = kindOf(scope);
    this.readsNewTarget = receivesConstruction(scope);
    ClassScope type = scope.owningClass();
    this.span = type != null ? type.span : scope.node.span();
  }

  private static FunctionKind kindOf(FunctionScope scope) {
    Function node = scope.node;
    if (scope.isTopLevel()) {
      return FunctionKind.TOP_LEVEL;
    }
    if (node.isGenerator()) {
      return node.isAsync() ? FunctionKind.ASYNC_GENERATOR : FunctionKind.GENERATOR;
    }
    if (node.isAsync()) {
      return FunctionKind.ASYNC;
    }
    return switch (node.kind()) {
      case NORMAL -> FunctionKind.ORDINARY;
      case BASE_CONSTRUCTOR -> FunctionKind.BASE_CONSTRUCTOR;
      case DERIVED_CONSTRUCTOR -> FunctionKind.DERIVED_CONSTRUCTOR;
      default -> FunctionKind.METHOD;
    };
  }

  /** What {@link #readsNewTarget} says of the function with this scope. */
  public static boolean receivesConstruction(FunctionScope scope) {
    return scope.newTarget() != null
        && kindOf(scope).isConstructor()
        && !scope.isDerivedConstructor();
  }

  public Function syntax() {
    return scope.node;
  }

  FunctionScope scope() {
    return scope;
  }

  public Bytecode bytecode() {
    return bytecode(null);
  }

  /** The limits of {@code agent} can stop the generator. */
  public Bytecode bytecode(@Nullable Agent agent) {
    Bytecode known = bytecode;
    return known != null ? known : generate(agent);
  }

  private synchronized Bytecode generate(@Nullable Agent agent) {
    Bytecode known = bytecode;
    if (known == null) {
      Headroom.require();
      known = FunctionGenerator.generate(scope, source, new Progress(agent));
      bytecode = known;
    }
    return known;
  }

  public Liveness liveness() {
    Liveness known = liveness;
    if (known == null) {
      known = new Liveness(bytecode());
      liveness = known;
    }
    return known;
  }

  public Sections sections() {
    Sections known = sections;
    if (known == null) {
      known = new Sections(bytecode());
      sections = known;
    }
    return known;
  }

  /** Of top-level code: whether it has an {@code await}, and so gives a promise. */
  public boolean awaits() {
    return scope.node.isAsync();
  }

  /** What linking needs, if this is the top level of a module. */
  public @Nullable ModuleCode asModule() {
    return scope.form == FunctionScope.Form.MODULE ? ModuleEntries.of(this) : null;
  }

  public boolean readsThis() {
    return scope.self() != null;
  }

  /** Of top-level code: the globals that it and its functions read, and it does not declare. */
  public Set<String> freeVariables() {
    return scope.freeVariables();
  }

  @Override
  public FunctionKind kind() {
    return kind;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int length() {
    List<PatternElement> parameters = scope.node.parameters();
    int required = 0;
    while (required < parameters.size() && parameters.get(required).initializer() == null) {
      required++;
    }
    return required;
  }

  @Override
  public boolean isStrict() {
    return scope.node.strict();
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public int start() {
    return span.start();
  }

  @Override
  public int end() {
    return span.end();
  }

  @Override
  public boolean readsNewTarget() {
    return readsNewTarget;
  }

  @Override
  public int expectedProperties() {
    ClassScope type = scope.owningClass();
    int fields =
        type == null
            ? 0
            : type.instances.elements.size() + (type.instances.brand() == null ? 0 : 1);
    return scope.node.thisAssignments() + fields;
  }

  @Override
  public int sourceOffset(int pc) {
    int offset = bytecode().sourceOffset(pc);
    return offset < 0 ? start() : offset;
  }

  @Override
  public boolean requiresProperty(int pc) {
    return bytecode().requiresProperty(pc);
  }
}
