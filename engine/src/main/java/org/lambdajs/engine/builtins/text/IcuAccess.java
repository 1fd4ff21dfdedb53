package org.lambdajs.engine.builtins.text;

import org.lambdajs.engine.icu.Icu;
import org.lambdajs.engine.runtime.FirstUse;
import org.lambdajs.engine.runtime.Realm;

/** What a built-in calls before a path that may be the first to use some part of ICU4J. */
public final class IcuAccess {
  private static final FirstUse.ByName FEATURES = new FirstUse.ByName(1);

  private IcuAccess() {}

  /** Proves that the stack has room for its class initialisers, and that it is there. */
  public static void require(Realm realm, String feature) {
    realm.agent.requireHeadroom();
    FEATURES.of(feature).expect(realm.agent);
    if (!Icu.isPresent()) {
      throw realm.typeError(Icu.advice(feature));
    }
  }
}
