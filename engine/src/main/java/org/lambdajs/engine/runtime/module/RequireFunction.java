package org.lambdajs.engine.runtime.module;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.checkpoint.Ref;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsArray;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;

/** A {@code require}. */
final class RequireFunction extends NativeFunction {
  private static final String NOT_FOUND = "MODULE_NOT_FOUND";

  /** Null for the global one, which belongs to whichever file calls it. */
  private final @Nullable String owner;

  private RequireFunction(Realm realm, @Nullable String owner) {
    super(realm, "require", 1);
    this.owner = owner;
  }

  static JsObject create(Realm realm, @Nullable String owner, JsObject cache) {
    RequireFunction require = new RequireFunction(realm, owner);
    require.createDataProperty(realm, "resolve", require.new Resolve());
    require.createDataProperty(realm, "cache", cache);
    return require;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    return require(arguments, /* loads= */ true);
  }

  private Object require(Object[] arguments, boolean loads) {
    Object specifier = arguments.length == 0 ? UNDEFINED : arguments[0];
    if (!Strings.isString(specifier)) {
      throw realm.typeError("require takes a string, not " + Descriptions.of(specifier));
    }
    realm.agent.charge(1);
    String referrer = referrer();
    String name = null;
    try {
      ModuleLoader loader = loaderOf(realm);
      name =
          !loads && arguments.length > 1 && arguments[1] instanceof JsObject options
              ? resolveWith(options, loader, specifier.toString(), referrer)
              : loader.resolveRequired(specifier.toString(), referrer);
      if (loads) {
        return CommonJs.of(realm).load(loader, name, referrer);
      }
      return loader.followsNode() && loader.format(name) == ModuleLoader.Format.BUILT_IN
          ? specifier
          : "/" + name;
    } catch (IOException error) {
      throw ModuleFailure.toScript(
          realm,
          "Cannot require '" + specifier + "' from " + referrer,
          name == null ? ModuleFailure.orNotFound(error, NOT_FOUND) : error);
    }
  }

  /** The option {@code paths} lists the folders to start from, in place of the caller's. */
  private String resolveWith(
      JsObject options, ModuleLoader loader, String specifier, String referrer) throws IOException {
    Object paths = options.get(realm, "paths");
    if (paths == UNDEFINED || !loader.followsNode()) {
      return loader.resolveRequired(specifier, referrer);
    }
    if (!(paths instanceof JsArray folders)) {
      throw new ModuleFailure("ERR_INVALID_ARG_VALUE", "options.paths must be an array");
    }
    ModuleFailure failure = new ModuleFailure(NOT_FOUND, "options.paths is empty");
    for (long i = 0; i < folders.length(); i++) {
      String folder = Conversions.toStr(realm, folders.get(realm, i));
      try {
        return loader.resolveRequired(specifier, (folder + "/index.js").replaceFirst("^/+", ""));
      } catch (ModuleFailure notHere) {
        if (!NOT_FOUND.equals(notHere.code)) {
          throw notHere;
        }
        failure = notHere;
      }
    }
    throw failure;
  }

  private String referrer() {
    if (owner != null) {
      return owner;
    }
    FunctionInstance caller = StackTrace.innermostFunction(realm.agent);
    return caller == null ? "<host>" : caller.script.fileName();
  }

  static ModuleLoader loaderOf(Realm realm) throws IOException {
    ModuleLoader loader = realm.agent.host.moduleLoader();
    if (loader == null) {
      throw new IOException(ModuleLoader.MISSING);
    }
    return loader;
  }

  private final class Resolve extends NativeFunction {
    Resolve() {
      super(RequireFunction.this.realm, "resolve", 1);
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      return require(arguments, /* loads= */ false);
    }

    @Override
    public Recipe recipe(Capture capture) {
      Ref<RequireFunction> require = capture.need(RequireFunction.this);
      return Recipe.of(copy -> require.in(copy).new Resolve());
    }
  }

  @Override
  public Recipe recipe(Capture capture) {
    String file = owner;
    return Recipe.of(copy -> new RequireFunction(copy.realm, file));
  }
}
