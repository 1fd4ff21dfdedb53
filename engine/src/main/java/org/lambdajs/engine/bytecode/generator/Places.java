package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Pattern;

/** References to variables and properties, which are evaluated once and then read or written. */
final class Places extends Area {
  /**
   * An evaluated reference.
   *
   * @param object the base; for a name, the holder or {@link #NONE}
   * @param key the source of a computed key, or {@link #NONE}
   * @param self the receiver of a {@code super} reference, or {@link #NONE}
   */
  record Place(Expression target, int object, int key, int self) {}

  Places(FunctionGenerator unit) {
    super(unit);
  }

  static Expression expressionOf(Pattern simple) {
    return simple instanceof Pattern.Target target ? target.expression() : (Expression) simple;
  }

  /** The name that a reference spells out, or null when its key is computed or an index. */
  static @Nullable String nameOf(Expression reference) {
    if (reference instanceof Expression.Member member) {
      return member.name();
    }
    return reference instanceof Expression.Index index
            && index.key() instanceof Expression.StringLiteral literal
            && Keys.of(literal.value()) instanceof String name
        ? name
        : null;
  }

  /** Evaluates the parts of a reference, which must last until a source offset. */
  Place evaluate(Expression target, int until) {
    if (target instanceof Expression.Identifier identifier) {
      boolean isDynamic = unit.variables.isDynamic(identifier);
      int holder = isDynamic ? unit.variables.findHolder(identifier, NONE) : NONE;
      return new Place(target, holder, NONE, NONE);
    }
    if (target instanceof Expression.Call) {
      unit.expressions.effect(target);
      throwReferenceError("Invalid left-hand side in assignment");
      return new Place(target, code.undefined(), code.undefined(), NONE);
    }
    Expression base = Chains.operandOf(target);
    if (base instanceof Expression.Super) {
      int self = unit.variables.readThis(base.span().start(), NONE);
      int key = evaluateKey(target, until);
      int parent = registers.allocate();
      Variable home = requireNonNull(unit.function.thisOwner().home());
      code.emit(Opcode.GET_PROTOTYPE, parent, unit.variables.readUnchecked(home, parent));
      return new Place(target, parent, key, self);
    }
    return on(target, unit.expressions.operand(base, NONE, until), until);
  }

  /** As {@link #evaluate}, for a property of an object that is evaluated already. */
  Place on(Expression target, int object, int until) {
    return new Place(target, object, evaluateKey(target, until), NONE);
  }

  private int evaluateKey(Expression target, int until) {
    return target instanceof Expression.Index index && nameOf(index) == null
        ? unit.expressions.operand(index.key(), NONE, until)
        : NONE;
  }

  /** For a reference that is read and then written, so that its key is converted only once. */
  Place evaluateForUpdate(Expression target, int until) {
    Place place = evaluate(target, until);
    if (!(target instanceof Expression.Index index) || isPrimitive(index.key())) {
      return place;
    }
    int key = registers.scratch(place.key < 0 ? NONE : place.key);
    Label valid = new Label();
    code.at(index.position()).jump(Opcode.JUMP_IF_NOT_NULLISH, place.object, valid);
    // This read throws, and must do so before the key's conversion can run script.
    code.emit(Opcode.GET_ELEMENT, key, place.object, place.key);
    code.bind(valid);
    code.emit(Opcode.TO_PROPERTY_KEY, key, place.key);
    return new Place(target, place.object, key, place.self);
  }

  private static boolean isPrimitive(Expression expression) {
    return expression instanceof Expression.Binary
        || expression instanceof Expression.Unary
        || expression instanceof Expression.Update
        || Expressions.literalValue(expression) != null;
  }

  /** Returns the source that has the value, which is {@code wish} unless a variable has it. */
  int load(Place place, int wish) {
    if (place.target instanceof Expression.Identifier identifier && place.object == NONE) {
      return unit.variables.read(identifier, wish, false);
    }
    int destination = registers.orNew(wish);
    int mark = registers.mark();
    String name = nameOf(place.target);
    code.at(Chains.positionOf(place.target));
    if (place.target instanceof Expression.Identifier identifier) {
      unit.variables.readResolved(identifier, place.object, destination, false);
    } else if (place.target instanceof Expression.PrivateMember member) {
      unit.privateAccess().load(member.name(), place.object, destination);
    } else if (place.self == NONE) {
      if (name != null) {
        code.emit(Opcode.GET_PROPERTY, destination, place.object, code.index(name));
      } else {
        code.emit(Opcode.GET_ELEMENT, destination, place.object, place.key);
      }
    } else if (name != null) {
      code.emit(Opcode.GET_SUPER, destination, place.object, code.index(name), place.self);
    } else {
      code.operation(Operation.GET_SUPER_ELEMENT, destination, place.object, place.key, place.self);
    }
    registers.release(mark);
    return destination;
  }

  /** The caller sets the position. */
  void store(Place place, int source) {
    int mark = registers.mark();
    String name = nameOf(place.target);
    if (place.target instanceof Expression.Identifier identifier) {
      unit.variables.assign(identifier, place.object, source);
    } else if (place.target instanceof Expression.PrivateMember member) {
      unit.privateAccess().store(member.name(), place.object, source);
    } else if (place.self != NONE) {
      Operation operation = isStrict() ? Operation.SET_SUPER_STRICTLY : Operation.SET_SUPER;
      perform(operation, place.object, keyOf(place), source, place.self);
    } else if (name != null) {
      code.emit(Opcode.SET_PROPERTY, place.object, code.index(name), source, strictFlag());
    } else {
      code.emit(Opcode.SET_ELEMENT, place.object, place.key, source, strictFlag());
    }
    registers.release(mark);
  }

  int keyOf(Place place) {
    String name = nameOf(place.target);
    return name == null ? place.key : code.constant(name);
  }
}
