package org.lambdajs.engine.bytecode.generator;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.assembly.Assembler;
import org.lambdajs.engine.bytecode.assembly.Registers;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.runtime.Progress;
import org.lambdajs.engine.runtime.Source;

/** Generates one function, and holds the state that the grammar areas share. */
public final class FunctionGenerator {
  final FunctionScope function;
  final Source source;
  final Assembler code;
  final Registers registers = new Registers();
  final Scopes scopes;
  final Variables variables;
  final ControlFlow control;
  final Statements statements;
  final Expressions expressions;
  final Operators operators;
  final Conditions conditions;
  final Assignments assignments;
  final Places places;
  final Chains chains;
  final Invocations invocations;
  final Definitions definitions;

  /** Null unless the source is compiled for a debugger. */
  final @Nullable DebugPoints debug;

  /** The register of all the arguments, if the function takes them. */
  int arguments = Registers.NONE;

  /** The register of the object that resumes an async function or async generator. */
  int driver = Registers.NONE;

  /** The register of the value that a script or eval code will return. */
  int completion = Registers.NONE;

  private FunctionGenerator(FunctionScope function, Source source, Progress progress) {
    this.function = function;
    this.source = source;
    code = new Assembler(progress);
    scopes = new Scopes(this);
    variables = new Variables(this);
    control = new ControlFlow(this);
    statements = new Statements(this);
    expressions = new Expressions(this);
    operators = new Operators(this);
    conditions = new Conditions(this);
    assignments = new Assignments(this);
    places = new Places(this);
    chains = new Chains(this);
    invocations = new Invocations(this);
    definitions = new Definitions(this);
    debug = source.debugHook == null ? null : new DebugPoints(this);
  }

  public static Bytecode generate(FunctionScope function, Source source, Progress progress) {
    FunctionGenerator unit = new FunctionGenerator(function, source, progress);
    new FunctionBody(unit).generate();
    return unit.code.finish(
        unit.registers.count(),
        function.node.parameters().size(),
        unit.arguments != Registers.NONE);
  }

  // Many functions need none of these, so their classes are not loaded until one does.

  Loops loops() {
    return new Loops(this);
  }

  Patterns patterns() {
    return new Patterns(this);
  }

  Literals literals() {
    return new Literals(this);
  }

  Exceptions exceptions() {
    return new Exceptions(this);
  }

  Classes classes() {
    return new Classes(this);
  }

  PrivateAccess privateAccess() {
    return new PrivateAccess(this);
  }

  Coroutines coroutines() {
    return new Coroutines(this);
  }
}
