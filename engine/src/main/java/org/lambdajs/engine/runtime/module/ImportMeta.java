package org.lambdajs.engine.runtime.module;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.IOException;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.shape.Attributes;
import org.lambdajs.engine.runtime.value.Conversions;

/** Makes the object that {@code import.meta} is in a module. */
public final class ImportMeta {
  private ImportMeta() {}

  public static JsObject create(Realm realm, String name) {
    ModuleLoader loader = realm.agent.host.moduleLoader();
    JsObject meta = new JsObject(null);
    String file = loader == null ? null : loader.fileOf(name);
    if (file != null) {
      meta.putOwn("dirname", CommonJs.directoryOf("/" + file), Attributes.ALL);
      meta.putOwn("filename", "/" + file, Attributes.ALL);
    }
    meta.putOwn("resolve", new Resolve(realm, name), Attributes.ALL);
    meta.putOwn("url", loader == null ? name : loader.url(name), Attributes.ALL);
    return meta;
  }

  private static final class Resolve extends NativeFunction {
    private final String referrer;

    Resolve(Realm realm, String referrer) {
      super(realm, "resolve", 1);
      this.referrer = referrer;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      String specifier = Conversions.toStr(realm, arguments.length == 0 ? UNDEFINED : arguments[0]);
      try {
        return RequireFunction.loaderOf(realm).resolveToUrl(specifier, referrer);
      } catch (IOException error) {
        throw ModuleFailure.toScript(
            realm,
            "Cannot resolve '" + specifier + "' from " + referrer,
            ModuleFailure.orNotFound(error, "ERR_MODULE_NOT_FOUND"));
      }
    }

    @Override
    public Recipe recipe(Capture capture) {
      String file = referrer;
      return Recipe.of(copy -> new Resolve(copy.realm, file));
    }
  }
}
