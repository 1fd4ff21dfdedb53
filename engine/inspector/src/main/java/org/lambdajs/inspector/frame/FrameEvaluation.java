package org.lambdajs.inspector.frame;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.bytecode.CodeCache;
import org.lambdajs.engine.bytecode.FunctionCode;
import org.lambdajs.engine.bytecode.scope.FrameSite;
import org.lambdajs.engine.bytecode.scope.Variable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.Scope;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Root;
import org.lambdajs.inspector.wire.Refusal;

/** Compiles a client's text as if it stood in a frame. */
public final class FrameEvaluation {
  private FrameEvaluation() {}

  /** Gives code to call with no arguments, or throws a {@code ParseException}. */
  public static Closure compile(CallFrame call, CodeCache compiler, String text) {
    Realm realm = call.function.script.realm();
    FrameVariables variables = call.variables();
    if (variables == null) {
      throw new Refusal("This call began in compiled code before the debugger was attached");
    }
    FrameSite site = new FrameSite(variables.innermost);
    Scope scope = Scope.create(null, site.slotCount());
    Variable newTarget = variables.layout.function.thisOwner().newTarget();
    scope.set(site.names.slot(), new Names(variables.scopes()));
    scope.set(site.self.slot(), variables.self());
    scope.set(
        site.newTarget.slot(),
        Root.orUndefined(newTarget == null ? null : variables.read(newTarget)));
    site.copies.forEach(
        (copy, original) -> scope.set(copy.slot(), Root.orUndefined(variables.read(original))));
    FunctionCode code = compiler.directEval(text, site.scope, realm.agent);
    ScriptInstance script = new ScriptInstance(realm, call.function.script.fileName());
    return Closure.create(new FunctionInstance(code, script), scope);
  }

  /** Has each name of the frame's scopes. A {@code var} of the text itself is stored here. */
  private static final class Names extends ExoticObject {
    private final List<ScopeObject> scopes;

    Names(List<ScopeObject> scopes) {
      super(null);
      this.scopes = scopes;
    }

    private @Nullable JsObject holderOf(Realm realm, Object key) {
      for (ScopeObject scope : key instanceof String ? scopes : List.<ScopeObject>of()) {
        JsObject holder = scope.holderOf(realm, key);
        if (holder != null) {
          return holder;
        }
      }
      return null;
    }

    @Override
    public boolean hasOwnProperty(Realm realm, Object key) {
      return holderOf(realm, key) != null || super.hasOwnProperty(realm, key);
    }

    @Override
    public boolean hasProperty(Realm realm, Object key) {
      return hasOwnProperty(realm, key);
    }

    @Override
    public Object get(Realm realm, Object key, Object receiver) {
      JsObject holder = holderOf(realm, key);
      return holder == null ? super.get(realm, key, receiver) : holder.get(realm, key);
    }

    @Override
    public boolean set(Realm realm, Object key, Object value, Object receiver) {
      JsObject holder = holderOf(realm, key);
      return holder == null
          ? super.set(realm, key, value, receiver)
          : holder.set(realm, key, value, holder);
    }

    @Override
    public Recipe recipe(Capture capture) {
      throw capture.refusal("a function that a debugger made in a frame");
    }
  }
}
