package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.CallForms;
import org.lambdajs.engine.syntax.ast.Expression;

/** Runs of property accesses and calls, which are generated link by link, without recursion. */
final class Chains extends Area {
  /** Where the optional links of the innermost optional chain skip to. */
  private Label skipped = new Label();

  Chains(FunctionGenerator unit) {
    super(unit);
  }

  static boolean isLink(Expression expression) {
    return isProperty(expression) || isCall(expression);
  }

  private static boolean isProperty(Expression expression) {
    return expression instanceof Expression.Member
        || expression instanceof Expression.Index
        || expression instanceof Expression.PrivateMember;
  }

  private static boolean isCall(Expression expression) {
    return expression instanceof Expression.Call || expression instanceof Expression.TaggedTemplate;
  }

  /** The object of a property access, or the callee of a call. */
  static Expression operandOf(Expression link) {
    if (link instanceof Expression.Member member) {
      return member.object();
    }
    if (link instanceof Expression.Call call) {
      return call.callee();
    }
    if (link instanceof Expression.Index index) {
      return index.object();
    }
    return link instanceof Expression.PrivateMember member
        ? member.object()
        : ((Expression.TaggedTemplate) link).tag();
  }

  static int positionOf(Expression link) {
    if (link instanceof Expression.Member member) {
      return member.position();
    }
    if (link instanceof Expression.Call call) {
      return call.position();
    }
    if (link instanceof Expression.Index index) {
      return index.position();
    }
    return link instanceof Expression.PrivateMember member
        ? member.position()
        : link.span().start();
  }

  private static boolean isOptional(Expression link) {
    return (link instanceof Expression.Member member && member.optional())
        || (link instanceof Expression.Call call && call.optional())
        || (link instanceof Expression.Index index && index.optional())
        || (link instanceof Expression.PrivateMember hidden && hidden.optional());
  }

  /** If {@code receiver} is a register, it gets the {@code this} for a call of the result. */
  void generate(Expression chain, int destination, int receiver) {
    if (!(chain instanceof Expression.OptionalChain optional)) {
      generateLinks(chain, destination, receiver);
      return;
    }
    Label outer = skipped;
    skipped = new Label();
    if (receiver != NONE) {
      code.move(receiver, code.undefined());
    }
    generateLinks(optional.chain(), destination, receiver);
    endOptional(outer, destination, code.undefined());
  }

  /** Marks an expression that is a property read as one that may well find nothing. */
  void noteProbe(Expression read) {
    Expression link = read instanceof Expression.OptionalChain optional ? optional.chain() : read;
    if (isProperty(link)) {
      code.probeAt(positionOf(link));
    }
  }

  private void endOptional(Label outer, int destination, int skippedValue) {
    Label done = new Label();
    code.jump(done);
    code.bind(skipped);
    code.move(destination, skippedValue);
    code.bind(done);
    skipped = outer;
  }

  private void generateLinks(Expression outermost, int destination, int receiver) {
    List<Expression> links = new ArrayList<>();
    Expression base = outermost;
    for (; isLink(base); base = operandOf(base)) {
      links.add(base);
    }
    boolean givesReceiver = receiver != NONE && isProperty(outermost);
    int partial = givesReceiver ? receiver : registers.spare(destination);
    if (partial == NONE && links.size() > 1) {
      partial = registers.allocate();
    }
    int mark = registers.mark();
    Expression first = links.get(links.size() - 1);
    Operand operand = evaluateBase(base, first, partial);
    for (int i = links.size() - 1; i >= 0; i--) {
      Expression link = links.get(i);
      if (isOptional(link)) {
        code.jump(Opcode.JUMP_IF_NULLISH, operand.value, skipped);
      }
      if (isOptional(link) || (i > 0 && isOptional(links.get(i - 1)))) {
        noteProbe(link);
      }
      if (i > 0 && isProperty(link) && isCall(links.get(i - 1))) {
        int end = links.get(i - 1).span().end();
        operand =
            operand.value != NONE && isPlainMethodCall(link, links.get(i - 1))
                ? method(link, operand.value, end, partial)
                : access(link, operand.value, end, partial, NONE);
        continue;
      }
      int result = i == 0 ? destination : partial;
      if (isCall(link)) {
        unit.invocations.call(link, operand.value, operand.self, result);
      } else if (i == 0 && givesReceiver) {
        code.move(receiver, access(link, operand.value, link.span().end(), NONE, result).self);
      } else {
        access(link, operand.value, link.span().end(), NONE, result);
      }
      operand = new Operand(result, NONE);
      registers.release(mark);
    }
  }

  /** A value, and the {@code this} that a call of it gets, or {@link #NONE} for undefined. */
  private record Operand(int value, int self) {}

  private Operand evaluateBase(Expression base, Expression first, int wish) {
    if (base instanceof Expression.Super || unit.variables.isDirectArguments(base)) {
      return new Operand(NONE, NONE);
    }
    if (!isCall(first)) {
      return new Operand(unit.expressions.value(base, wish), NONE);
    }
    if (base instanceof Expression.OptionalChain) {
      Operand callee = new Operand(registers.orNew(wish), registers.allocate());
      generate(base, callee.value, callee.self);
      return callee;
    }
    if (base instanceof Expression.Identifier name && unit.variables.isDynamic(name)) {
      Operand callee = new Operand(registers.orNew(wish), registers.allocate());
      int holder = unit.variables.findHolder(name, callee.self);
      unit.variables.readResolved(name, holder, callee.value, false);
      return callee;
    }
    return new Operand(unit.expressions.operand(base, wish, first.span().end()), NONE);
  }

  /** Whether nothing but a call instruction will read the property's value. */
  private static boolean isPlainMethodCall(Expression property, Expression link) {
    return Places.nameOf(property) != null
        && link instanceof Expression.Call call
        && !call.optional()
        && !CallForms.appliesArguments(call)
        && !Invocations.spreads(call.arguments());
  }

  private Operand method(Expression link, int object, int until, int spare) {
    int kept = unit.expressions.keep(object, operandOf(link).span().end(), until, spare);
    int callee = registers.allocate();
    int name = code.index(requireNonNull(Places.nameOf(link)));
    code.at(positionOf(link)).emit(Opcode.GET_METHOD, callee, kept, name);
    return new Operand(callee, kept);
  }

  /** Reads a property, and keeps its object until a source offset, in {@code spare} if it must. */
  private Operand access(Expression link, int object, int until, int spare, int wish) {
    Expression base = operandOf(link);
    if (base instanceof Expression.Super) {
      Places.Place place = unit.places.evaluate(link, until);
      return new Operand(unit.places.load(place, wish), place.self());
    }
    if (object == NONE) {
      if (link instanceof Expression.Index index) {
        int key = unit.expressions.value(index.key());
        code.at(index.position()).emit(Opcode.ARGUMENT_AT, wish, unit.arguments, key);
      } else {
        code.emit(Opcode.ARGUMENT_COUNT, wish, unit.arguments);
      }
      return new Operand(wish, NONE);
    }
    int kept = unit.expressions.keep(object, base.span().end(), until, spare);
    return new Operand(unit.places.load(unit.places.on(link, kept, link.span().end()), wish), kept);
  }

  /** Returns false, having generated nothing, when the operand is not a property. */
  boolean delete(Expression operand, int destination) {
    if (operand instanceof Expression.OptionalChain optional) {
      Label outer = skipped;
      skipped = new Label();
      if (!delete(optional.chain(), destination)) {
        unit.expressions.effect(optional.chain());
        code.move(destination, code.constant(true));
      }
      endOptional(outer, destination, code.constant(true));
      return true;
    }
    if (!isProperty(operand)) {
      return false;
    }
    int end = operand.span().end();
    if (operandOf(operand) instanceof Expression.Super) {
      unit.places.evaluate(operand, end);
      throwReferenceError("A property of super cannot be deleted");
      return true;
    }
    int object = unit.expressions.operand(operandOf(operand), NONE, end);
    if (isOptional(operand)) {
      code.jump(Opcode.JUMP_IF_NULLISH, object, skipped);
    }
    int key = unit.places.keyOf(unit.places.on(operand, object, end));
    code.at(positionOf(operand));
    code.operation(Operation.DELETE, destination, object, key, code.constant(isStrict()));
    return true;
  }
}
