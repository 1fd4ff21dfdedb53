package org.lambdajs.jsr223.node;

import java.util.Map;
import java.util.TreeMap;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.function.NativeFunction;
import org.lambdajs.engine.runtime.object.JsObject;

/** The functions that the library gets from {@code require('primitives:group')}. */
final class Primitives {
  /** It keeps no state, so a checkpoint can share it. */
  interface Body {
    Object apply(Call call);
  }

  private Primitives() {}

  static JsObject create(Realm realm, String group) {
    Map<String, Body> bodies =
        switch (group) {
          case "bytes" -> BytePrimitives.ALL;
          case "ciphers" -> CipherPrimitives.ALL;
          case "files" -> FilePrimitives.ALL;
          case "keys" -> KeyPrimitives.ALL;
          case "loop" -> LoopPrimitives.ALL;
          case "primes" -> PrimePrimitives.ALL;
          case "process" -> ProcessPrimitives.ALL;
          case "values" -> ValuePrimitives.ALL;
          case "zlib" -> ZlibStep.FACTORIES;
          default -> throw realm.typeError("There are no primitives for " + group);
        };
    JsObject functions = realm.newObject();
    new TreeMap<>(bodies)
        .forEach(
            (name, body) ->
                functions.createDataProperty(realm, name, new Primitive(realm, name, body)));
    return functions;
  }

  private static final class Primitive extends NativeFunction {
    private final Body body;

    Primitive(Realm realm, String name, Body body) {
      super(realm, name, 0);
      this.body = body;
    }

    @Override
    public Object invoke(Object self, Object[] arguments) {
      realm.agent.requireHeadroom();
      return body.apply(new Call(realm, arguments));
    }

    @Override
    public Recipe recipe(Capture capture) {
      String function = name();
      Body shared = body;
      return Recipe.of(copy -> new Primitive(copy.realm, function, shared));
    }
  }
}
