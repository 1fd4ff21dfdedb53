package org.lambdajs.jsr223;

import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/** Asks the host's scopes for one name. They are never listed or copied. */
final class Scopes {
  /** Stands for no binding, since a binding may be null. */
  static final Object ABSENT = new Object();

  private Scopes() {}

  static @Nullable Object find(@Nullable Bindings bindings, String name) {
    if (bindings instanceof RealmBindings own) {
      return own.find(name);
    }
    return bindings != null && bindings.containsKey(name) ? bindings.get(name) : ABSENT;
  }

  /** Looks in the context's scopes that lie behind {@code engineScope}. */
  static @Nullable Object findBehind(ScriptContext context, Bindings engineScope, String name) {
    if (context.getClass() == SimpleScriptContext.class) {
      return find(context.getBindings(ScriptContext.GLOBAL_SCOPE), name);
    }
    if (context.getBindings(ScriptContext.ENGINE_SCOPE) == engineScope) {
      int scope = context.getAttributesScope(name);
      if (scope != -1) {
        return context.getAttribute(name, scope);
      }
    }
    for (int scope : context.getScopes()) {
      Object value =
          scope == ScriptContext.ENGINE_SCOPE ? ABSENT : find(context.getBindings(scope), name);
      if (value != ABSENT) {
        return value;
      }
    }
    return ABSENT;
  }

  static @Nullable String fileName(ScriptContext context, Bindings engineScope) {
    Object name = find(engineScope, ScriptEngine.FILENAME);
    if (name == ABSENT) {
      name = findBehind(context, engineScope, ScriptEngine.FILENAME);
    }
    return name == null || name == ABSENT ? null : name.toString();
  }
}
