package org.lambdajs.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.ScriptArray;
import org.lambdajs.ScriptObject;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copy;
import org.lambdajs.engine.runtime.checkpoint.CopyRefusal;
import org.lambdajs.engine.runtime.checkpoint.RealmImage;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.global.Globals;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.Handle;
import org.lambdajs.interop.ScriptValue;
import org.lambdajs.interop.type.JavaType;
import org.lambdajs.interop.view.InterfaceView;
import org.lambdajs.jsr223.option.Option;

/** What a checkpoint keeps of our own bindings: their realm, their entries and their engine. */
public final class ScopeImage {
  private final LambdaJsEngine engine;
  private final List<ScopeVariable.Standing> variables = new ArrayList<>();
  private final Map<String, Value> entries = new HashMap<>();
  private final Map<String, Ref<JsObject>> plainObjects = new HashMap<>();
  private final RealmImage realm;

  /** Gives an entry's value in a copy. */
  private interface Value {
    @Nullable Object in(Copy copy);
  }

  private ScopeImage(RealmBindings bindings, Session session) {
    engine = bindings.engine;
    Globals globals = session.realm.globals;
    for (String name : globals.synchronizeVariables()) {
      variables.add(variable(globals, name).standing());
    }
    Capture capture = new Capture(session.realm);
    bindings.forEach((name, value) -> entries.put(name, freeze(capture.at(name), session, value)));
    // A copy that the host forgets to give a tenant must not have that of the preamble.
    entries.remove(Option.TENANT.key());
    for (String name : entries.keySet()) {
      JsObject plain =
          globals.hostVariable(name) instanceof ScopeVariable variable
              ? variable.plainObject()
              : null;
      if (plain != null) {
        plainObjects.put(name, capture.at(name).ref(plain));
      }
    }
    capture.via("the engine").ref(session);
    realm = capture.finish();
  }

  public static ScopeImage of(Bindings bindings) throws ScriptException {
    if (!(requireNonNull(bindings, "bindings") instanceof RealmBindings own)) {
      throw new IllegalArgumentException(
          "A checkpoint needs Bindings from a LambdaJS engine's createBindings(), not a "
              + bindings.getClass().getName());
    }
    try {
      return (ScopeImage) requireNonNull(own.session().turns.resume(session -> take(own, session)));
    } catch (CopyRefusal refusal) {
      throw ScriptFailure.of(
          "Cannot take a checkpoint: "
              + refusal.getMessage()
              + "; let it finish or remove it first",
          null);
    }
  }

  private static ScopeImage take(RealmBindings bindings, Session session) {
    if (!session.isOutermost()) {
      throw new CopyRefusal("a running evaluation", "");
    }
    return new ScopeImage(bindings, session);
  }

  private static ScopeVariable variable(Globals globals, String name) {
    return (ScopeVariable) requireNonNull(globals.hostVariable(name));
  }

  private static Value freeze(Capture capture, Session session, @Nullable Object value) {
    if (!(value instanceof ScriptValue view)) {
      InterfaceView.requireShareable(capture, value);
      return copy -> value;
    }
    if (view.handle().bridge() != session) {
      throw capture.refusal("an object of other Bindings");
    }
    Ref<JsObject> object = capture.ref(view.handle().object());
    // A proxy may have been revoked since, and can then no longer say whether it is an array.
    if (value instanceof ScriptArray) {
      return copy -> ApiViews.INSTANCE.array(handle(object, copy), JavaType.OBJECT);
    }
    return value instanceof ScriptObject
        ? copy -> ApiViews.INSTANCE.object(handle(object, copy), JavaType.OBJECT)
        : copy -> handle(object, copy).view();
  }

  private static Handle handle(Ref<JsObject> object, Copy copy) {
    return new Handle(Bridge.of(copy), object.in(copy));
  }

  public Bindings newBindings() {
    RealmBindings bindings = new RealmBindings(engine);
    Realm fresh = bindings.session().realm;
    Copy copy = realm.restore(fresh);
    for (Map.Entry<String, Value> entry : entries.entrySet()) {
      bindings.put(entry.getKey(), entry.getValue().in(copy));
    }
    for (ScopeVariable.Standing standing : variables) {
      variable(fresh.globals, standing.name()).resume(standing);
    }
    for (Map.Entry<String, Ref<JsObject>> entry : plainObjects.entrySet()) {
      variable(fresh.globals, entry.getKey()).resume(entry.getValue().in(copy));
    }
    return bindings;
  }
}
