package org.lambdajs.engine.runtime.global;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.shape.Cell;

/**
 * What a script or sloppy eval code declares at the top level of its realm.
 *
 * @param blockFunctions declared as variables only where nothing is in the way
 * @param deletable true for eval code
 */
public record GlobalDeclarations(
    List<String> lets,
    List<String> constants,
    List<String> variables,
    List<String> functions,
    List<String> blockFunctions,
    boolean deletable) {

  /** The first step, after which none of the others can fail. */
  public void check(Realm realm) {
    Globals globals = realm.globals;
    for (String name : lets) {
      checkLexical(globals, name);
    }
    for (String name : constants) {
      checkLexical(globals, name);
    }
    for (String name : functions) {
      checkVariable(globals, globals.name(name), true);
    }
    for (GlobalName name : globals.names(variables)) {
      checkVariable(globals, name, false);
    }
    for (String name : blockFunctions) {
      if (!globals.hasLexical(name) && canDeclare(globals, name, false)) {
        declareVariable(globals, globals.name(name), deletable);
      }
    }
  }

  public void declareFunction(Realm realm, String name, Object function) {
    defineFunction(realm.globals, name, function, deletable);
  }

  /** The last step. */
  public void declare(Realm realm) {
    for (GlobalName name : realm.globals.names(variables)) {
      declareVariable(realm.globals, name, deletable);
    }
    for (String name : lets) {
      declareLexical(realm.globals, name, false);
    }
    for (String name : constants) {
      declareLexical(realm.globals, name, true);
    }
  }

  /** Gives a function that is declared in a block to its variable, if that could be declared. */
  public static void assignHoisted(Realm realm, String name, Object function) {
    if (!realm.globals.hasLexical(name)) {
      realm.globals.name(name).set(function, false);
    }
  }

  /** Throws unless a script may declare the name with {@code let}, {@code const} or a class. */
  private static void checkLexical(Globals globals, String name) {
    GlobalName known = globals.name(name);
    Cell property = globals.properties().cell(name);
    boolean fixed = property != null && (property.attributes & Attributes.CONFIGURABLE) == 0;
    if (globals.allowsRedeclaration
        ? fixed && !known.scriptOwned
        : fixed || known.lexical != null) {
      throw alreadyDeclared(globals, name);
    }
  }

  /** Throws unless a script may declare the name with {@code var} or as a function. */
  private static void checkVariable(Globals globals, GlobalName known, boolean isFunction) {
    String name = known.name;
    if (known.lexical != null && !globals.allowsRedeclaration) {
      throw alreadyDeclared(globals, name);
    }
    if (known.isProperty ? !isFunction : globals.properties().isExtensible()) {
      return;
    }
    if (!canDeclare(globals, name, isFunction)) {
      throw globals.realm.typeError(
          "Cannot declare the global " + (isFunction ? "function " : "variable ") + name);
    }
  }

  /** #sec-candeclareglobalvar and #sec-candeclareglobalfunction */
  private static boolean canDeclare(Globals globals, String name, boolean isFunction) {
    Cell property = globals.properties().cell(name);
    if (property == null) {
      return globals.properties().isExtensible();
    }
    int open = Attributes.WRITABLE | Attributes.ENUMERABLE;
    return !isFunction
        || (property.attributes & Attributes.CONFIGURABLE) != 0
        || (property.attributes & open) == open;
  }

  private static ThrownValue alreadyDeclared(Globals globals, String name) {
    return globals.realm.syntaxError("Identifier '" + name + "' has already been declared");
  }

  /** Creates the variable empty, until {@link Globals#initializeLexical}. */
  private static void declareLexical(Globals globals, String name, boolean isConstant) {
    GlobalName known = globals.name(name);
    Cell old = known.lexical;
    int attributes = isConstant ? Attributes.NONE : Attributes.WRITABLE;
    if (old != null && old.attributes == attributes) {
      // Keeping the cell keeps the code of a script that runs again and again.
      old.clear();
    } else {
      known.lexical = new Cell(name, attributes, null);
    }
    globals.notePrivateState();
    globals.relink(known);
  }

  /** #sec-createglobalvarbinding; only eval's variables are deletable. */
  private static void declareVariable(Globals globals, GlobalName known, boolean deletable) {
    String name = known.name;
    if (known.lexical != null) {
      known.lexical = null;
      globals.relink(known);
    }
    if (known.scriptOwned && known.epoch != globals.agent.epoch) {
      // The host may have removed it since.
      globals.synchronize(known);
    }
    if (!known.isProperty) {
      Cell variable = new Cell(name, variableAttributes(deletable), UNDEFINED);
      globals.properties().add(variable);
      known.isProperty = true;
      globals.adopt(known);
      globals.hold(known);
      known.linkTo(variable);
      globals.synchronize(known);
    } else if (!known.scriptOwned && Globals.isWritable(globals.dataCell(name))) {
      globals.adopt(known);
      globals.relink(known);
      globals.synchronize(known);
    }
  }

  /** #sec-createglobalfunctionbinding */
  private static void defineFunction(
      Globals globals, String name, Object function, boolean deletable) {
    GlobalName known = globals.name(name);
    known.lexical = null;
    Cell property = globals.properties().cell(name);
    boolean fixed = property != null && (property.attributes & Attributes.CONFIGURABLE) == 0;
    int attributes =
        property != null && fixed ? property.attributes : variableAttributes(deletable);
    globals.properties().put(name, function, attributes);
    globals.noteAssigned(known);
  }

  private static int variableAttributes(boolean deletable) {
    return deletable ? Attributes.ALL : Attributes.WRITABLE | Attributes.ENUMERABLE;
  }

  // A constant is told from others by identity; comparing records would cost a bootstrap.

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
