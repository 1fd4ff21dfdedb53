package org.lambdajs.engine.builtins.web;

import static java.util.Objects.requireNonNull;

import org.lambdajs.engine.runtime.Host;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.builtin.Builtin;
import org.lambdajs.engine.runtime.builtin.Builtins;
import org.lambdajs.engine.runtime.builtin.Getter;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Copyable;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;

/** A clock that starts when a script first touches {@code performance}. */
@Builtins(value = "performance", tag = "Performance")
final class PerformanceObject {
  private static final double NANOS_PER_MILLISECOND = 1e6;

  private PerformanceObject() {}

  private record Origin(long nanoTime, long epochMillis) implements Copyable {
    @Override
    public Recipe recipe(Capture capture) {
      return Recipe.of(copy -> this);
    }
  }

  /** A realm has one, since a second would set the clock back. */
  static JsObject of(Realm realm) {
    if (realm.state(PerformanceObject.class) instanceof JsObject known) {
      return known;
    }
    Host host = realm.agent.host;
    realm.setState(Origin.class, new Origin(host.nanoTime(), host.currentTimeMillis()));
    JsObject made = PerformanceObjectTable.INSTANCE.table().create(realm, realm.objectPrototype());
    realm.setState(PerformanceObject.class, made);
    return made;
  }

  @Builtin(name = "now", length = 0)
  static double now(Realm realm, Object self) {
    return (double) (realm.agent.host.nanoTime() - origin(realm).nanoTime) / NANOS_PER_MILLISECOND;
  }

  @Getter("timeOrigin")
  static long timeOrigin(Realm realm, Object self) {
    return origin(realm).epochMillis;
  }

  private static Origin origin(Realm realm) {
    return (Origin) requireNonNull(realm.state(Origin.class));
  }
}
