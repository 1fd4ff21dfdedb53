package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.CallForms;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.operation.TemplateSite;
import org.lambdajs.engine.syntax.ast.Expression;

/** Calls and constructions, from their arguments on. */
final class Invocations extends Area {
  /** Enough of a callee's text to find it in its line. */
  private static final int MAX_DESCRIBED_LINKS = 6;

  Invocations(FunctionGenerator unit) {
    super(unit);
  }

  /** Generates a call or a tagged template; {@code receiver} may be {@link #NONE}. */
  void call(Expression link, int callee, int receiver, int destination) {
    int self = receiver == NONE ? code.undefined() : receiver;
    int text = code.index(describe(Chains.operandOf(link), MAX_DESCRIBED_LINKS));
    if (link instanceof Expression.TaggedTemplate tagged) {
      Expression.Template template = tagged.template();
      TemplateSite site = new TemplateSite(template.cooked(), template.raw());
      int strings = compute(Operation.TEMPLATE_OBJECT, code.constant(site));
      int[] arguments = evaluate(template.substitutions(), 1, link);
      arguments[0] = strings;
      code.at(template).emitWithList(Opcode.CALL, arguments, destination, callee, self, text);
      return;
    }
    Expression.Call call = (Expression.Call) link;
    if (CallForms.appliesArguments(call)
        && unit.variables.isDirectArguments(call.arguments().get(1))) {
      int forwardedSelf = unit.expressions.value(call.arguments().get(0));
      code.at(call.position())
          .emit(Opcode.APPLY_ARGUMENTS, destination, callee, self, forwardedSelf, unit.arguments);
      return;
    }
    boolean spreads = spreads(call.arguments());
    int[] arguments = spreads ? collect(call.arguments()) : evaluate(call.arguments(), 0, link);
    Label done = new Label();
    code.at(call.position());
    if (unit.debug != null) {
      unit.debug.call(call, call.position());
    }

    if (CallForms.isDirectEval(call)) {
      tryDirectEval(callee, arguments, spreads, destination, done);
    }
    if (spreads) {
      code.operation(Operation.CALL_SPREAD, destination, callee, self, arguments[0], ~text);
    } else {
      code.emitWithList(Opcode.CALL, arguments, destination, callee, self, text);
    }
    code.bind(done);
  }

  private void tryDirectEval(
      int callee, int[] arguments, boolean spreads, int destination, Label done) {
    Label ordinary = new Label();
    code.jump(Opcode.JUMP_IF_FALSE, compute(Operation.IS_EVAL, callee), ordinary);
    int text = arguments.length == 0 ? code.undefined() : arguments[0];
    if (spreads) {
      text = compute(Operation.FIRST_ELEMENT, text);
    }
    int site = code.constant(unit.scopes.current());
    code.operation(Operation.DIRECT_EVAL, destination, text, site, unit.scopes.innermostObject());
    code.jump(done);
    code.bind(ordinary);
  }

  void construct(Expression.New creation, int destination) {
    int constructor =
        unit.expressions.operand(
            creation.callee(), registers.spare(destination), creation.span().end());
    String text = describe(creation.callee(), MAX_DESCRIBED_LINKS);
    construct(creation, constructor, constructor, creation.arguments(), text, destination);
  }

  private void construct(
      Expression whole,
      int constructor,
      int newTarget,
      List<Expression> arguments,
      String text,
      int destination) {
    if (spreads(arguments)) {
      int array = collect(arguments)[0];
      int name = code.constant(text);
      code.at(whole);
      code.operation(Operation.CONSTRUCT_SPREAD, destination, constructor, newTarget, array, name);
    } else {
      int[] sources = evaluate(arguments, 0, whole);
      int name = code.index(text);
      code.at(whole);
      if (unit.debug != null) {
        unit.debug.call(whole, whole.span().start());
      }

      code.emitWithList(Opcode.CONSTRUCT, sources, destination, constructor, newTarget, name);
    }
  }

  void callSuper(Expression.SuperCall call, int destination) {
    int instance = registers.scratch(destination);
    construct(call, parentClass(), newTarget(), call.arguments(), "Super constructor", instance);
    bindThis(instance);
    code.move(destination, instance);
  }

  /** The body of a derived class's default constructor. */
  void forwardToSuper() {
    bindThis(compute(Operation.CONSTRUCT_FORWARDING, parentClass(), newTarget(), unit.arguments));
  }

  private int parentClass() {
    int parent = registers.allocate();
    Variable callee = requireNonNull(unit.function.thisOwner().callee());
    code.emit(Opcode.GET_PROTOTYPE, parent, unit.variables.readUnchecked(callee, parent));
    return parent;
  }

  private int newTarget() {
    Variable newTarget = requireNonNull(unit.function.thisOwner().newTarget());
    return unit.variables.readUnchecked(newTarget, NONE);
  }

  private void bindThis(int instance) {
    FunctionScope constructor = unit.function.thisOwner();
    Variable self = requireNonNull(constructor.self());
    Label unbound = new Label();
    code.jump(Opcode.JUMP_IF_EMPTY, unit.variables.readUnchecked(self, NONE), unbound);
    throwReferenceError("Super constructor may only be called once");
    code.bind(unbound);
    unit.variables.initialize(self, instance);
    unit.classes().initializeInstance(constructor, instance);
  }

  static boolean spreads(List<Expression> arguments) {
    for (Expression argument : arguments) {
      if (argument instanceof Expression.Spread) {
        return true;
      }
    }
    return false;
  }

  /** Gives the one source of an array with all the arguments. */
  private int[] collect(List<Expression> arguments) {
    if (arguments.size() == 1 && arguments.get(0) instanceof Expression.Spread spread) {
      int iterable = unit.expressions.value(spread.argument());
      code.at(spread.argument());
      return new int[] {compute(Operation.SPREAD_LIST, iterable)};
    }
    int array = registers.allocate();
    unit.literals().array(arguments, array);
    return new int[] {array};
  }

  private int[] evaluate(List<Expression> arguments, int reserved, Expression whole) {
    int[] sources = new int[reserved + arguments.size()];
    for (int i = 0; i < arguments.size(); i++) {
      sources[reserved + i] = unit.expressions.operand(arguments.get(i), NONE, whole.span().end());
    }
    return sources;
  }

  private static String describe(Expression callee, int links) {
    if (callee instanceof Expression.Identifier identifier) {
      return identifier.name();
    }
    if (callee instanceof Expression.This) {
      return "this";
    }
    if (callee instanceof Expression.OptionalChain optional) {
      return describe(optional.chain(), links);
    }
    if (!Chains.isLink(callee) || links == 0) {
      Object literal = Expressions.literalValue(callee);
      if (literal instanceof String text) {
        return '"' + text + '"';
      }
      return literal == null || literal instanceof Double
          ? "(intermediate value)"
          : literal.toString();
    }
    String head = describe(Chains.operandOf(callee), links - 1);
    if (callee instanceof Expression.Member member) {
      return head + (member.optional() ? "?." : ".") + member.name();
    }
    if (callee instanceof Expression.Index index) {
      return head + "[" + describe(index.key(), links - 1) + "]";
    }
    return callee instanceof Expression.PrivateMember member
        ? head + "." + member.name().name()
        : head + "(...)";
  }
}
