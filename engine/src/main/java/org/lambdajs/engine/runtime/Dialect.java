package org.lambdajs.engine.runtime;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.JsObject;

/** What a host adds to the language for scripts that were written for Nashorn. */
public interface Dialect {
  /** The value of a property that the receiver and its prototypes lack. */
  Object missingProperty(JsObject receiver, Object key);

  /** The value of a variable that is declared nowhere, or null. */
  @Nullable Object missingGlobal(String name, boolean underTypeof);

  /** What a loop over keys or values takes from an object of the host; null for other objects. */
  @Nullable Iterator<Object> list(JsObject subject, boolean values);
}
