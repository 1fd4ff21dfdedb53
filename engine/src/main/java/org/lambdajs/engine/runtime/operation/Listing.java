package org.lambdajs.engine.runtime.operation;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Dialect;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.object.Properties;

/** A {@code for each} loop in progress, or a {@code for-in} loop under a {@link Dialect}. */
public final class Listing {
  private final Object subject;
  private final boolean values;
  private final @Nullable Iterator<Object> hosted;
  private final KeyEnumerator keys;

  private Listing(Realm realm, Object subject, boolean values, @Nullable Iterator<Object> hosted) {
    this.subject = subject;
    this.values = values;
    this.hosted = hosted;
    this.keys = KeyEnumerator.of(realm, hosted == null ? subject : UNDEFINED);
  }

  public static Listing of(Realm realm, Object subject, boolean values) {
    Dialect dialect = realm.agent.host.dialect();
    Iterator<Object> hosted =
        dialect != null && subject instanceof JsObject object ? dialect.list(object, values) : null;
    return new Listing(realm, subject, values, hosted);
  }

  /** Null at the end. */
  public @Nullable Object next(Realm realm) {
    if (hosted != null) {
      return hosted.hasNext() ? hosted.next() : null;
    }
    Object key = keys.next(realm);
    return key != null && values ? Properties.getElement(realm, subject, key) : key;
  }
}
