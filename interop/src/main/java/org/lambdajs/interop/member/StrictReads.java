package org.lambdajs.interop.member;

import java.util.Collection;
import java.util.Set;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.error.Spelling;
import org.lambdajs.engine.runtime.error.StackTrace;
import org.lambdajs.interop.access.JdkGuard;

/** Makes it an error to read a name that a bean or a record lacks, where the host asks for that. */
public final class StrictReads {
  /** What promises, JSON, template engines and lodash look for on any object. */
  private static final Set<String> PROBED =
      Set.of("then", "toJSON", "toHTML", "toLiquid", "toISOString", "nodeType", "length", "next");

  private StrictReads() {}

  /** For a key that the object lacks. {@code names} are those that it has. */
  public static void check(Realm realm, HostClass type, Object key, Collection<String> names) {
    if (key instanceof String name
        && !PROBED.contains(name)
        && !name.startsWith("$$")
        && !name.startsWith("__")
        && !name.startsWith("@@")
        && !JdkGuard.isJdk(type.type)
        && StackTrace.isRequiringProperty(realm.agent)) {
      String meant = Spelling.nearest(name, names);
      throw realm.typeError(
          type.name()
              + " has no property '"
              + name
              + "'"
              + (meant == null ? "" : " (did you mean '" + meant + "'?)"));
    }
  }
}
