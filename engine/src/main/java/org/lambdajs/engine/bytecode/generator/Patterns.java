package org.lambdajs.engine.bytecode.generator;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.Label;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Node;
import org.lambdajs.engine.syntax.ast.Pattern;
import org.lambdajs.engine.syntax.ast.PatternElement;
import org.lambdajs.engine.syntax.ast.PatternProperty;

/** Destructuring, in declarations, which initialise their names, and in assignments. */
final class Patterns extends Area {
  Patterns(FunctionGenerator unit) {
    super(unit);
  }

  static boolean destructures(Pattern pattern) {
    return pattern instanceof Pattern.ObjectPattern || pattern instanceof Pattern.ArrayPattern;
  }

  void destructure(Pattern pattern, int source, boolean initializes) {
    int mark = registers.mark();
    code.at(pattern);
    if (pattern instanceof Pattern.ObjectPattern object) {
      destructureObject(object, source, initializes);
    } else {
      destructureArray((Pattern.ArrayPattern) pattern, source, initializes);
    }
    registers.release(mark);
  }

  /** Replaces undefined in a register with the default value, if there is one. */
  void applyDefault(int register, Pattern target, @Nullable Expression initializer) {
    if (initializer != null) {
      int mark = registers.mark();
      Label present = new Label();
      jumpUnlessSame(register, UNDEFINED, present);
      code.move(register, unit.definitions.namedAfter(initializer, target, register));
      code.bind(present);
      registers.release(mark);
    }
  }

  /** A reference is evaluated before the value that it will receive. */
  private Places.@Nullable Place prepare(Pattern target, Node element, boolean initializes) {
    return initializes || destructures(target)
        ? null
        : unit.places.evaluate(Places.expressionOf(target), element.span().end());
  }

  private void finish(
      Pattern target, Places.@Nullable Place place, int value, boolean initializes) {
    if (place == null) {
      unit.assignments.bind(target, value, initializes);
    } else {
      code.at(target);
      unit.places.store(place, value);
    }
  }

  private void destructureObject(Pattern.ObjectPattern pattern, int source, boolean initializes) {
    Label valid = new Label();
    code.jump(Opcode.JUMP_IF_NOT_NULLISH, source, valid);
    Object firstKey =
        pattern.properties().isEmpty() ? null : Literals.keyOf(pattern.properties().get(0).key());
    int detail = firstKey == null ? code.undefined() : code.constant(firstKey);
    code.emit(Opcode.THROW, compute(Operation.NEW_DESTRUCTURING_ERROR, source, detail));
    code.bind(valid);
    Pattern rest = pattern.rest();
    int[] keys = new int[pattern.properties().size()];
    for (int i = 0; i < keys.length; i++) {
      PatternProperty property = pattern.properties().get(i);
      int outerMark = registers.mark();
      keys[i] = unit.literals().evaluateKey(property.key());
      int mark = registers.mark();
      Places.Place place = prepare(property.target(), property, initializes);
      int value = registers.allocate();
      code.at(property);
      if (property.initializer() != null) {
        code.probeAt(property.span().start());
      }
      if (Literals.keyOf(property.key()) instanceof String name) {
        code.emit(Opcode.GET_PROPERTY, value, source, code.index(name));
      } else {
        code.emit(Opcode.GET_ELEMENT, value, source, keys[i]);
      }
      applyDefault(value, property.target(), property.initializer());
      finish(property.target(), place, value, initializes);
      registers.release(rest == null ? outerMark : mark);
    }
    if (rest != null) {
      Places.Place place = prepare(rest, rest, initializes);
      int value = registers.allocate();
      code.emitWithList(Opcode.NEW_ARRAY, keys, value);
      code.at(rest).operation(Operation.REST_PROPERTIES, value, source, value);
      finish(rest, place, value, initializes);
    }
  }

  private void destructureArray(Pattern.ArrayPattern pattern, int source, boolean initializes) {
    int iterator = registers.allocate();
    code.emit(Opcode.GET_ITERATOR, iterator, source);
    ControlFlow.Cleanup region = mayExit(pattern, initializes) ? unit.control.beginCleanup() : null;
    for (PatternElement element : pattern.elements()) {
      int mark = registers.mark();
      if (element == null) {
        perform(Operation.SKIP_ITERATOR_VALUE, iterator);
      } else {
        Places.Place place = prepare(element.target(), element, initializes);
        int value = registers.allocate();
        Label present = new Label();
        code.at(element).emit(Opcode.ITERATOR_STEP, value, iterator);
        code.jump(Opcode.JUMP_IF_NOT_EMPTY, value, present);
        code.move(value, code.undefined());
        code.bind(present);
        applyDefault(value, element.target(), element.initializer());
        finish(element.target(), place, value, initializes);
      }
      registers.release(mark);
    }
    Pattern rest = pattern.rest();
    if (rest != null) {
      Places.Place place = prepare(rest, rest, initializes);
      code.at(rest);
      finish(rest, place, compute(Operation.REST_ELEMENTS, iterator), initializes);
    }
    code.at(pattern);
    if (region != null) {
      unit.control.endCleanup(region);
      Label finished = new Label();
      code.jump(finished);
      unit.exceptions().closeOnExit(region, iterator, false);
      code.bind(finished);
    }
    if (rest == null) {
      perform(Operation.CLOSE_ITERATOR, iterator);
    }
  }

  /** Whether anything but the iterator itself can throw or return while it is open. */
  private boolean mayExit(Pattern.ArrayPattern pattern, boolean initializes) {
    for (PatternElement element : pattern.elements()) {
      if (element != null
          && (element.initializer() != null || !isPlainName(element.target(), initializes))) {
        return true;
      }
    }
    return pattern.rest() != null && !isPlainName(pattern.rest(), initializes);
  }

  private boolean isPlainName(Pattern target, boolean initializes) {
    return target instanceof Expression.Identifier name
        && (initializes || unit.variables.writableRegister(name) != NONE);
  }
}
