package org.lambdajs.engine.runtime.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.global.GlobalName;
import org.lambdajs.engine.runtime.global.Globals;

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
      globals.checkLexical(name);
    }
    for (String name : constants) {
      globals.checkLexical(name);
    }
    for (String name : functions) {
      globals.checkVariable(globals.name(name), true);
    }
    for (GlobalName name : globals.names(variables)) {
      globals.checkVariable(name, false);
    }
    for (String name : blockFunctions) {
      if (!globals.hasLexical(name) && globals.canDeclare(name, false)) {
        globals.declareVariable(globals.name(name), deletable);
      }
    }
  }

  public void declareFunction(Realm realm, String name, Object function) {
    realm.globals.declareFunction(name, function, deletable);
  }

  /** The last step. */
  public void declare(Realm realm) {
    for (GlobalName name : realm.globals.names(variables)) {
      realm.globals.declareVariable(name, deletable);
    }
    for (String name : lets) {
      realm.globals.declareLexical(name, false);
    }
    for (String name : constants) {
      realm.globals.declareLexical(name, true);
    }
  }

  /** Gives a function that is declared in a block to its variable, if that could be declared. */
  public static void assignHoisted(Realm realm, String name, Object function) {
    if (!realm.globals.hasLexical(name)) {
      realm.globals.name(name).set(function, false);
    }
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
