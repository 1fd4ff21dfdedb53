package org.lambdajs.interop;

import java.util.ArrayList;
import java.util.List;
import org.lambdajs.engine.runtime.Footprint;
import org.lambdajs.engine.runtime.Realm;

/** The keys of a Java list that a script takes for an array. */
public final class Indexes {
  private Indexes() {}

  public static List<Object> andLength(Realm realm, int size) {
    realm.agent.chargeAllocation((long) size * Footprint.BOXED_NUMBER);
    List<Object> keys = new ArrayList<>(size + 1);
    for (int i = 0; i < size; i++) {
      realm.agent.charge(1);
      keys.add(i);
    }
    keys.add("length");
    return keys;
  }
}
