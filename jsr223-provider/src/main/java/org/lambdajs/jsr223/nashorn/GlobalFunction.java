package org.lambdajs.jsr223.nashorn;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.host.HostType;

/** {@code JSAdapter}, {@code JavaImporter}, {@code importPackage} or {@code importClass}. */
final class GlobalFunction extends NativeFunction {
  private final Bridge bridge;
  private final Nashorn nashorn;
  private final String name;

  GlobalFunction(Bridge bridge, Nashorn nashorn, String name) {
    super(bridge.realm, name, 1);
    this.bridge = bridge;
    this.nashorn = nashorn;
    this.name = name;
  }

  @Override
  public boolean isConstructor() {
    return name.equals("JSAdapter") || name.equals("JavaImporter");
  }

  @Override
  public JsObject instantiate(JsObject newTarget, Object[] arguments) {
    return name.equals("JSAdapter")
        ? Adapter.create(realm, arguments)
        : new Importer(bridge, nashorn, arguments);
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    if (isConstructor()) {
      return instantiate(this, arguments);
    }
    for (Object item : arguments) {
      if (name.equals("importClass")) {
        importClass(item instanceof JavaPackage missing ? missing.asClass() : item);
      } else {
        nashorn.imports.add(item);
      }
    }
    return UNDEFINED;
  }

  private void importClass(Object item) {
    if (!(item instanceof HostType type)) {
      throw realm.typeError(Descriptions.of(item) + " is not a Java class");
    }
    realm.globalObject().setOrThrow(realm, type.type.getSimpleName(), type);
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Nashorn> dialect = capture.need(nashorn);
    String function = name;
    return Recipe.of(copy -> new GlobalFunction(Bridge.of(copy), dialect.in(copy), function));
  }
}
