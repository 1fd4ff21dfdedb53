package org.lambdajs.engine.bytecode.generator;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.Bytecode;
import org.lambdajs.engine.bytecode.Opcode;
import org.lambdajs.engine.bytecode.Operation;
import org.lambdajs.engine.bytecode.scope.ClassScope;
import org.lambdajs.engine.bytecode.scope.FunctionScope;
import org.lambdajs.engine.bytecode.scope.PrivateMember;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.value.Symbol;
import org.lambdajs.engine.syntax.ast.ClassDefinition;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Expression;
import org.lambdajs.engine.syntax.ast.Function;
import org.lambdajs.engine.syntax.ast.FunctionKind;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/** Class definitions, and the hidden methods that run their fields and static blocks. */
final class Classes extends Area {
  Classes(FunctionGenerator unit) {
    super(unit);
  }

  /**
   * #sec-runtime-semantics-classdefinitionevaluation
   *
   * @param name the name of a class that has none of its own
   * @param computedName the source of a key that replaces {@code name}, or {@link #NONE}
   */
  void define(ClassDefinition definition, String name, int computedName, int destination) {
    ClassScope type = unit.function.nested(definition);
    Expression.Identifier ownName = definition.name();
    int constructor = registers.scratch(destination);
    int prototype = registers.allocate();
    Scopes.Entered outer = unit.scopes.enter(type.outer);
    Expression heritage = definition.heritage();
    int parent = code.undefined();
    if (heritage == null) {
      code.emit(Opcode.NEW_OBJECT, prototype, 0);
    } else {
      parent = unit.expressions.value(heritage);
      code.at(heritage).operation(Operation.NEW_DERIVED_PROTOTYPE, prototype, parent);
    }
    Scopes.Entered body = unit.scopes.enter(type.body);
    createPrivateNames(definition, type);
    unit.definitions.closure(
        type.constructor(), ownName == null ? name : ownName.name(), constructor);
    if (computedName != NONE) {
      perform(Operation.NAME_FUNCTION, constructor, computedName, code.constant(""));
    }
    perform(Operation.LINK_CLASS, constructor, prototype, parent);
    unit.variables.initializeIfUsed(type.instances.home, prototype);
    unit.variables.initializeIfUsed(type.statics.home, constructor);
    for (ClassElement element : definition.elements()) {
      int mark = registers.mark();
      if (element instanceof ClassElement.Method method) {
        defineMethod(method, method.isStatic() ? constructor : prototype);
      } else if (element instanceof ClassElement.Field field
          && field.key() instanceof PropertyKey.Computed) {
        int key = unit.literals().evaluateKey(field.key());
        unit.variables.initialize(type.computedKey(field), key);
      }
      registers.release(mark);
    }
    if (ownName != null) {
      unit.variables.initializeIfUsed(requireNonNull(type.outer.own(ownName.name())), constructor);
    }
    createInitializers(type, constructor);
    unit.scopes.leave(body);
    unit.scopes.leave(outer);
    code.move(destination, constructor);
  }

  private void createPrivateNames(ClassDefinition definition, ClassScope type) {
    for (ClassElement element : definition.elements()) {
      if (element instanceof ClassElement.Field field
          && field.key() instanceof PropertyKey.PrivateName key) {
        createPrivateName(type.body.privateMember(key.name()).symbol);
      }
    }
    createPrivateName(type.instances.brand());
    createPrivateName(type.statics.brand());
  }

  private void createPrivateName(@Nullable Variable variable) {
    if (variable != null) {
      int mark = registers.mark();
      int declaration = code.constant(Symbol.privateName(variable.name));
      unit.variables.initialize(variable, compute(Operation.NEW_PRIVATE_NAME, declaration));
      registers.release(mark);
    }
  }

  private void defineMethod(ClassElement.Method method, int target) {
    Function node = method.function();
    if (method.key() instanceof PropertyKey.PrivateName key) {
      PrivateMember member = unit.scopes.current().privateMember(key.name());
      Variable variable = member.method();
      if (variable == null) {
        variable = node.kind() == FunctionKind.GETTER ? member.getter() : member.setter();
      }
      unit.variables.initialize(requireNonNull(variable), unit.definitions.method(node, key, NONE));
      return;
    }
    int key = unit.literals().evaluateKey(method.key());
    int function = unit.definitions.method(node, method.key(), key);
    code.at(method);
    if (node.kind() == FunctionKind.METHOD) {
      perform(Operation.DEFINE_METHOD, target, key, function);
    } else {
      unit.literals().defineAccessor(target, key, node, function, false);
    }
  }

  private void createInitializers(ClassScope type, int constructor) {
    int closure = registers.allocate();
    FunctionScope forInstances = type.instances.initializer();
    if (forInstances != null) {
      unit.definitions.closure(forInstances, "<instance_members_initializer>", closure);
      unit.variables.initialize(type.instances.initializerVariable, closure);
    }
    FunctionScope forStatics = type.statics.initializer();
    if (forStatics != null) {
      unit.definitions.closure(forStatics, "<static_initializer>", closure);
      invoke(closure, constructor);
    }
  }

  /** Gives a new instance its private methods and fields. */
  void initializeInstance(FunctionScope constructor, int instance) {
    ClassScope.Side side = requireNonNull(constructor.owningClass()).instances;
    if (side.initializer() != null) {
      int mark = registers.mark();
      invoke(unit.variables.readUnchecked(side.initializerVariable, NONE), instance);
      registers.release(mark);
    }
  }

  private void invoke(int function, int self) {
    code.emit(Opcode.CALL, registers.allocate(), function, self, code.index("initializer"), 0);
  }

  /** The body of an initialiser. */
  void runElements() {
    ClassScope type = requireNonNull(unit.function.owningClass());
    ClassScope.Side side =
        type.statics.initializer() == unit.function ? type.statics : type.instances;
    int self = Bytecode.THIS_REGISTER;
    int mark = registers.mark();
    Variable brand = side.brand();
    if (brand != null) {
      int symbol = unit.variables.readUnchecked(brand, NONE);
      // A debugger tells a brand from a field by its value, which no script could store.
      int value = unit.debug == null ? code.constant(true) : symbol;
      code.emit(Opcode.DEFINE_PRIVATE, self, symbol, value);
    }
    for (ClassElement element : side.elements) {
      registers.release(mark);
      if (element instanceof ClassElement.Field field) {
        markStep(field);
        defineField(type, field, self);
      } else {
        int block = registers.allocate();
        Function node = ((ClassElement.StaticBlock) element).function();
        unit.definitions.closure(unit.function.nested(node), "<static_initializer>", block);
        code.at(element);
        invoke(block, self);
      }
    }
  }

  private void defineField(ClassScope type, ClassElement.Field field, int self) {
    PropertyKey key = field.key();
    int keySource;
    if (key instanceof PropertyKey.PrivateName name) {
      keySource = unit.variables.readUnchecked(type.body.privateMember(name.name()).symbol, NONE);
    } else if (key instanceof PropertyKey.Computed) {
      keySource = unit.variables.readUnchecked(type.computedKey(field), NONE);
    } else {
      keySource = unit.literals().evaluateKey(key);
    }
    Expression initializer = field.initializer();
    int value =
        initializer == null
            ? code.undefined()
            : unit.definitions.namedAfter(initializer, key, keySource);
    if (key instanceof PropertyKey.PrivateName) {
      code.at(key).emit(Opcode.DEFINE_PRIVATE, self, keySource, value);
    } else {
      unit.literals().defineData(self, key, keySource, value);
    }
  }
}
