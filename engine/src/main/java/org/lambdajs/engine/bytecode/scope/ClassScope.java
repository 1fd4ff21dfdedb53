package org.lambdajs.engine.bytecode.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.syntax.ast.ClassElement;
import org.lambdajs.engine.syntax.ast.Span;

/** The scopes and hidden functions of one class definition. */
public final class ClassScope {
  public final Span span;

  /** Has the class's own name; the heritage is evaluated in it. */
  public final StaticScope outer;

  /** Has the private names and the other hidden variables. */
  public final StaticScope body;

  public final Side instances;
  public final Side statics;

  /** The variables that carry computed field names to the initialisers. */
  final IdentityHashMap<ClassElement, Variable> computedKeys = new IdentityHashMap<>(2);

  @Nullable FunctionScope constructor;

  /** What the instances have, or what the constructor itself has. */
  public static final class Side {
    public final Variable home;

    /** Holds the closure of {@link #initializer()}. */
    public final Variable initializerVariable;

    /** The fields and static blocks, in order. */
    public final List<ClassElement> elements = new ArrayList<>();

    @Nullable Variable brand;
    @Nullable FunctionScope initializer;

    Side(StaticScope body) {
      home = body.declareHidden("home object");
      initializerVariable = body.declareHidden("initialiser");
    }

    /** Holds the symbol that marks an object as having the private methods, if there are any. */
    public @Nullable Variable brand() {
      return brand;
    }

    /** The method that adds the brand and runs the elements, if there is either. */
    public @Nullable FunctionScope initializer() {
      return initializer;
    }
  }

  ClassScope(Span span, StaticScope outer, StaticScope body) {
    this.span = span;
    this.outer = outer;
    this.body = body;
    this.instances = new Side(body);
    this.statics = new Side(body);
  }

  public Side sideOf(ClassElement element) {
    return element.isStatic() ? statics : instances;
  }

  public FunctionScope constructor() {
    return requireNonNull(constructor);
  }

  public Variable computedKey(ClassElement field) {
    return requireNonNull(computedKeys.get(field));
  }
}
