package org.lambdajs.jsr223.nashorn;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lambdajs.engine.Engine;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.error.ErrorObject;
import org.lambdajs.engine.runtime.error.ThrownValue;
import org.lambdajs.engine.runtime.function.CallArguments;
import org.lambdajs.engine.runtime.function.Closure;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionInstance;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.function.ScriptInstance;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Conversions;
import org.lambdajs.engine.runtime.value.Descriptions;
import org.lambdajs.engine.runtime.value.Strings;
import org.lambdajs.interop.Bridge;
import org.lambdajs.interop.access.Level;
import org.lambdajs.interop.host.HostObject;
import org.lambdajs.jsr223.text.SourceDecoder;

/** {@code load}: runs a file, a URL, a class path resource or a named text as a global script. */
final class Load extends NativeFunction {
  private static final String MOZILLA_COMPAT = "nashorn:mozilla_compat.js";
  private static final String CLASS_PATH = "classpath:";

  private final Bridge bridge;

  Load(Bridge bridge) {
    super(bridge.realm, "load", 1);
    this.bridge = bridge;
  }

  @Override
  public Object invoke(Object self, Object[] arguments) {
    realm.agent.requireHeadroom();
    Object source = CallArguments.at(arguments, 0);
    if (source instanceof JsObject given && given.hasProperty(realm, "script")) {
      Engine.requireEval(realm);
      Object name = given.get(realm, "name");
      String text = Conversions.toStr(realm, given.get(realm, "script"));
      return run(text, name == UNDEFINED ? "<load>" : Conversions.toStr(realm, name));
    }
    Object place = source instanceof HostObject host ? host.target : source;
    if (!Strings.isString(place)
        && !(place instanceof File || place instanceof Path || place instanceof URL)) {
      throw realm.typeError(
          "load takes a path, a URL or { name, script }, not " + Descriptions.of(source));
    }
    String name = place.toString();
    if (name.equals(MOZILLA_COMPAT)) {
      // What scripts load it for, importPackage and importClass, is always there.
      return UNDEFINED;
    }
    if (name.startsWith("nashorn:") || name.startsWith("fx:")) {
      throw realm.typeError("Cannot load " + name + ": only " + MOZILLA_COMPAT + " is built in");
    }
    bridge.policy().require(realm, Level.ALL, "Loading " + name);
    return run(read(place, name), name);
  }

  private String read(Object place, String name) {
    try (InputStream in = open(place, name)) {
      byte[] bytes = in.readAllBytes();
      realm.agent.chargeAllocation(bytes.length);
      return SourceDecoder.decode(bytes, StandardCharsets.UTF_8, "save it as UTF-8");
    } catch (IOException | IllegalArgumentException e) {
      ThrownValue failure = realm.typeError("Cannot load " + name + ": " + e);
      ((ErrorObject) failure.value()).hostCause = e;
      throw failure;
    }
  }

  private InputStream open(Object place, String name) throws IOException {
    if (place instanceof URL url) {
      return url.openStream();
    }
    if (name.startsWith(CLASS_PATH)) {
      ClassLoader loader = bridge.policy().loader();
      InputStream in =
          loader == null ? null : loader.getResourceAsStream(name.substring(CLASS_PATH.length()));
      if (in == null) {
        throw new IOException("the class path has no such resource");
      }
      return in;
    }
    return Strings.isString(place) && hasScheme(name)
        ? URI.create(name).toURL().openStream()
        : Files.newInputStream(place instanceof Path path ? path : Path.of(name));
  }

  /** A single letter before the colon is a drive. */
  private static boolean hasScheme(String name) {
    return name.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:.*");
  }

  private Object run(String text, String name) {
    FunctionInfo code = realm.agent.services.compileScript(realm, text, name);
    return Engine.run(
        Closure.create(new FunctionInstance(code, new ScriptInstance(realm, name)), null));
  }

  @Override
  public Recipe recipe(Capture capture) {
    return Recipe.of(copy -> new Load(Bridge.of(copy)));
  }
}
