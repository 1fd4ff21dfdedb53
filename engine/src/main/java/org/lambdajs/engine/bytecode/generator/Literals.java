package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.assembly.IntList;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.value.NumberPrinter;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.ObjectMember;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/** Object, array and template literals. */
final class Literals extends Area {
  /** Elements beyond this many registers are appended one by one, to keep frames small. */
  private static final int MAX_PENDING_ELEMENTS = 64;

  Literals(FunctionGenerator unit) {
    super(unit);
  }

  /** The key that the source spells out, or null. */
  static @Nullable Object keyOf(PropertyKey key) {
    if (key instanceof PropertyKey.Named named) {
      return Keys.of(named.name());
    }
    return key instanceof PropertyKey.Numeric number
        ? Keys.of(NumberPrinter.print(number.value()))
        : null;
  }

  /** Returns a constant, or a new register with the converted key. */
  int evaluateKey(PropertyKey key) {
    if (!(key instanceof PropertyKey.Computed computed)) {
      return code.constant(requireNonNull(keyOf(key)));
    }
    int register = registers.allocate();
    int mark = registers.mark();
    int value = unit.expressions.value(computed.expression(), register);
    code.at(key).emit(Opcode.TO_PROPERTY_KEY, register, value);
    registers.release(mark);
    return register;
  }

  void object(Expression.ObjectLiteral literal, int destination) {
    int named = 0;
    for (ObjectMember member : literal.members()) {
      if (member instanceof ObjectMember.Property || member instanceof ObjectMember.Method) {
        named++;
      }
    }
    int object = literal.members().isEmpty() ? destination : registers.scratch(destination);
    List<ObjectMember> members = literal.members();
    if (!members.isEmpty()
        && members.get(0) instanceof ObjectMember.SpreadProperty spread
        && unit.function.scopeOf(literal) == null) {
      int mark = registers.mark();
      int source = unit.expressions.value(spread.argument());
      code.at(spread).operation(Operation.CLONE_PROPERTIES, object, source);
      registers.release(mark);
      members = members.subList(1, members.size());
    } else {
      code.emit(Opcode.NEW_OBJECT, object, named);
    }
    Scopes.Entered entered = unit.scopes.enter(literal);
    if (entered != null) {
      unit.variables.initializeIfUsed(unit.scopes.current().variables().get(0), object);
    }
    for (ObjectMember member : members) {
      int mark = registers.mark();
      addMember(object, member);
      registers.release(mark);
    }
    unit.scopes.leave(entered);
    code.move(destination, object);
  }

  private void addMember(int object, ObjectMember member) {
    if (member instanceof ObjectMember.Property property) {
      int key = evaluateKey(property.key());
      int value = unit.definitions.namedAfter(property.value(), property.key(), key);
      defineData(object, property.key(), key, value);
    } else if (member instanceof ObjectMember.Method method) {
      int key = evaluateKey(method.key());
      int function = unit.definitions.method(method.function(), method.key(), key);
      if (method.function().kind() == FunctionKind.METHOD) {
        defineData(object, method.key(), key, function);
      } else {
        defineAccessor(object, key, method.function(), function, true);
      }
    } else if (member instanceof ObjectMember.SpreadProperty spread) {
      int source = unit.expressions.value(spread.argument());
      code.at(spread);
      perform(Operation.COPY_PROPERTIES, object, source);
    } else {
      Expression prototype = ((ObjectMember.Prototype) member).value();
      perform(Operation.SET_LITERAL_PROTOTYPE, object, unit.expressions.value(prototype));
    }
  }

  void defineData(int object, PropertyKey key, int keySource, int value) {
    code.at(key);
    if (keyOf(key) instanceof String name) {
      code.emit(Opcode.DEFINE_PROPERTY, object, code.index(name), value);
    } else {
      perform(Operation.DEFINE_ELEMENT, object, keySource, value);
    }
  }

  void defineAccessor(int object, int key, Function node, int function, boolean enumerable) {
    Operation operation =
        node.kind() == FunctionKind.GETTER ? Operation.DEFINE_GETTER : Operation.DEFINE_SETTER;
    perform(operation, object, key, function, code.constant(enumerable));
  }

  void array(List<? extends @Nullable Expression> elements, int destination) {
    int end = 0;
    for (Expression element : elements) {
      end = element == null ? end : element.span().end();
    }
    int array = registers.scratch(destination);
    int mark = registers.mark();
    IntList sources = new IntList();
    int hole = NONE;
    for (Expression element : elements) {
      if (element instanceof Expression.Spread || registers.mark() > mark + MAX_PENDING_ELEMENTS) {
        break;
      }
      if (element == null && hole == NONE) {
        hole = registers.allocate();
        code.emit(Opcode.LOAD_EMPTY, hole);
      }
      sources.add(element == null ? hole : unit.expressions.operand(element, NONE, end));
    }
    boolean isComplete = sources.size() == elements.size();
    code.emitWithList(Opcode.NEW_ARRAY, sources.toArray(), isComplete ? destination : array);
    for (Expression element : elements.subList(sources.size(), elements.size())) {
      registers.release(mark);
      append(array, element);
    }
    if (!isComplete) {
      code.move(destination, array);
    }
    registers.release(mark);
  }

  private void append(int array, @Nullable Expression element) {
    if (element == null) {
      perform(Operation.APPEND_HOLE, array);
    } else if (element instanceof Expression.Spread spread) {
      int iterable = unit.expressions.value(spread.argument());
      code.at(spread.argument());
      perform(Operation.APPEND_SPREAD, array, iterable);
    } else {
      perform(Operation.APPEND, array, unit.expressions.value(element));
    }
  }

  void template(Expression.Template template, int destination) {
    int text = registers.scratch(destination);
    String head = requireNonNull(template.cooked().get(0));
    int soFar = head.isEmpty() && !template.substitutions().isEmpty() ? NONE : code.constant(head);
    for (int i = 0; i < template.substitutions().size(); i++) {
      int mark = registers.mark();
      Expression substitution = template.substitutions().get(i);
      int piece = soFar == NONE ? text : registers.allocate();
      int value = unit.expressions.value(substitution, piece);
      code.at(substitution).emit(Opcode.TO_STRING, piece, value);
      if (soFar != NONE) {
        code.emit(Opcode.ADD, text, soFar, piece);
      }
      soFar = text;
      String tail = requireNonNull(template.cooked().get(i + 1));
      if (!tail.isEmpty()) {
        code.emit(Opcode.ADD, text, text, code.constant(tail));
      }
      registers.release(mark);
    }
    code.move(destination, soFar);
  }
}
