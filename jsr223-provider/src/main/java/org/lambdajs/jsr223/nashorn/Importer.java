package org.lambdajs.jsr223.nashorn;

import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.object.ExoticObject;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.host.HostType;

/** A {@code JavaImporter}: imports that hold only inside a {@code with}. */
final class Importer extends ExoticObject {
  private final Nashorn nashorn;
  private final Imports imports;

  Importer(Bridge bridge, Nashorn nashorn, Object[] items) {
    super(bridge.realm.objectPrototype());
    this.nashorn = nashorn;
    this.imports = new Imports(bridge);
    for (Object item : items) {
      imports.add(item);
    }
  }

  @Override
  public boolean hasProperty(Realm realm, Object key) {
    if (!(key instanceof String name)) {
      return false;
    }
    nashorn.lastAsked = imports;
    return imports.find(name) != null;
  }

  @Override
  public Object get(Realm realm, Object key, Object receiver) {
    if (key instanceof String name) {
      HostType type = imports.find(name);
      if (type != null) {
        return type;
      }
      imports.explainMissing(name);
    }
    return super.get(realm, key, receiver);
  }

  @Override
  public String builtinTag() {
    return "JavaImporter";
  }

  @Override
  public Recipe recipe(Capture capture) {
    Ref<Nashorn> dialect = capture.need(nashorn);
    Recipe.Filler<Imports> imported = imports.filler(capture);
    return Recipe.of(
        copy -> new Importer(Bridge.of(copy), dialect.in(copy), CallArguments.NONE),
        (importer, copy) -> imported.fill(importer.imports, copy));
  }
}
