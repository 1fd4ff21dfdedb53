package org.lambdajs.jsr223.nashorn;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.iteration.IteratorRecord;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Storage;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Symbol;

/** A {@code JSAdapter}: an object whose properties come from the hooks of another. */
final class Adapter extends ExoticObject {
  private final Realm owner;
  private final JsObject hooks;

  private Adapter(Realm realm, JsObject prototype, JsObject hooks) {
    super(prototype);
    this.owner = realm;
    this.hooks = hooks;
  }

  /** The hooks come last. Before them may stand plain properties, and before those a prototype. */
  static Adapter create(Realm realm, Object[] arguments) {
    int count = Math.min(arguments.length, 3);
    if (count == 0 || !(arguments[count - 1] instanceof JsObject hooks)) {
      throw realm.typeError("The last argument of JSAdapter must be an object with the hooks");
    }
    JsObject prototype =
        count == 3 && arguments[0] instanceof JsObject given ? given : realm.objectPrototype();
    Adapter adapter = new Adapter(realm, prototype, hooks);
    if (count > 1 && arguments[count - 2] instanceof JsObject plain) {
      for (Object key : plain.ownKeys(realm)) {
        adapter.putOwn(key, plain.get(realm, key), Attributes.ALL);
      }
    }
    return adapter;
  }

  private @Nullable JsObject hook(String name) {
    return hooks.hasProperty(owner, name)
            && hooks.get(owner, name) instanceof JsObject hook
            && hook.isCallable()
        ? hook
        : null;
  }

  private Object ask(String name, Object otherwise, Object... arguments) {
    JsObject hook = hook(name);
    return hook == null ? otherwise : hook.invoke(hooks, arguments);
  }

  private boolean isPlain(Object key) {
    return key instanceof Symbol || Storage.attributes(this, key) >= 0;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (key == Symbol.TO_PRIMITIVE && !isPlain("toString")) {
      return new FixedText(
          realm,
          hooks.hasOwnProperty(realm, "toString")
              ? Conversions.toStr(realm, hooks)
              : "[object JSAdapter]");
    }
    return isPlain(key) ? super.get(realm, key, receiver) : ask("__get__", UNDEFINED, key);
  }

  @Override
  public boolean set(Realm realm, Object key, Object value, Object receiver) {
    if (isPlain(key)) {
      return super.set(realm, key, value, receiver);
    }
    ask("__put__", UNDEFINED, key, value);
    return true;
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    return isPlain(key)
        ? super.hasProperty(realm, key)
        : Conversions.toBoolean(ask("__has__", false, key));
  }

  @Override
  public boolean delete(Realm realm, Object key) {
    return isPlain(key)
        ? super.delete(realm, key)
        : Conversions.toBoolean(ask("__delete__", true, key));
  }

  @Override
  public boolean isConstructor() {
    return hooks.peek("__new__") != null;
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return Conversions.toObject(owner, ask("__new__", UNDEFINED, arguments));
  }

  @Nullable JsObject method(String name) {
    JsObject hook = hook("__call__");
    return hook == null ? null : new NamedCall(owner, hook, hooks, name);
  }

  List<Object> list(boolean values) {
    String keyHook = hook("__getIds__") != null ? "__getIds__" : "__getKeys__";
    Object items = ask(values ? "__getValues__" : keyHook, UNDEFINED);
    return items instanceof JsObject ? IteratorRecord.of(owner, items).toList(owner) : List.of();
  }

  @Override
  public String builtinTag() {
    return "JSAdapter";
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<JsObject> source = capture.via("hooks").need(hooks);
    return Recipe.of(copy -> new Adapter(copy.realm, copy.anyPrototype(), source.in(copy)));
  }
}
