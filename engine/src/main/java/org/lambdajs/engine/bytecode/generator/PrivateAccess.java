package org.lambdajs.engine.bytecode.generator;

import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.scope.PrivateMember;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/** Uses of private names. A method or accessor is a variable, guarded by its class's brand. */
final class PrivateAccess extends Area {
  PrivateAccess(FunctionGenerator unit) {
    super(unit);
  }

  private PrivateMember memberOf(PropertyKey.PrivateName name) {
    return unit.scopes.current().privateMember(name.name());
  }

  private int read(Variable variable) {
    return unit.variables.readUnchecked(variable, NONE);
  }

  void load(PropertyKey.PrivateName name, int object, int destination) {
    PrivateMember member = memberOf(name);
    if (member.isField()) {
      code.emit(Opcode.GET_PRIVATE, destination, object, read(member.symbol));
      return;
    }
    checkBrand(member, object);
    Variable method = member.method();
    Variable getter = member.getter();
    if (method != null) {
      code.move(destination, unit.variables.readUnchecked(method, destination));
    } else if (getter != null) {
      code.emit(Opcode.CALL, destination, read(getter), object, code.index(name.name()), 0);
    } else {
      throwTypeError("'" + name.name() + "' was defined without a getter");
    }
  }

  void store(PropertyKey.PrivateName name, int object, int value) {
    PrivateMember member = memberOf(name);
    if (member.isField()) {
      code.emit(Opcode.SET_PRIVATE, object, read(member.symbol), value);
      return;
    }
    checkBrand(member, object);
    Variable setter = member.setter();
    if (setter != null) {
      int text = code.index(name.name());
      code.emit(Opcode.CALL, registers.allocate(), read(setter), object, text, 1, value);
    } else if (member.method() != null) {
      throwTypeError("Private method '" + name.name() + "' is not writable");
    } else {
      throwTypeError("'" + name.name() + "' was defined without a setter");
    }
  }

  private void checkBrand(PrivateMember member, int object) {
    code.emit(Opcode.GET_PRIVATE, registers.allocate(), object, read(member.symbol));
  }

  void has(Expression.PrivateIn test, int destination) {
    int object = unit.expressions.value(test.object());
    int symbol = read(memberOf(test.name()).symbol);
    code.at(test).operation(Operation.HAS_PRIVATE, destination, object, symbol);
  }
}
