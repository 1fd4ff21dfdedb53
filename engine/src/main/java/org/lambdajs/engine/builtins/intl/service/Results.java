package org.lambdajs.engine.builtins.intl.service;

import org.lambdajs.engine.builtins.text.Substrings;
import org.lambdajs.engine.runtime.Realm;

/** Charges for what ICU4J gives back. */
public final class Results {
  /** The work of one call of ICU4J on a short input. */
  public static final int WORK = 100;

  /** What ICU4J may keep for one formatter, roughly. */
  static final int FORMATTER_BYTES = 16 * 1024;

  private Results() {}

  /** Making one can take a millisecond, so this also looks at the clock. */
  public static void chargeFormatter(Realm realm) {
    realm.agent.chargeAllocation(FORMATTER_BYTES);
    realm.agent.poll();
  }

  public static String text(Realm realm, String text) {
    realm.agent.charge(WORK);
    Substrings.chargeNew(realm, text.length());
    return text;
  }
}
