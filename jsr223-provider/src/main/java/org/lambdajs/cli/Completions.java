package org.lambdajs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.jsr223.hint.Names;

/** Completes a global, or a property after a path of names. It runs no script. */
final class Completions {
  private Completions() {}

  static int wordStart(String text, int end) {
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** For the name that ends the text, in alphabetical order. */
  static List<String> of(Realm realm, String text) {
    int start = wordStart(text, text.length());
    List<String> path = pathBefore(text, start);
    List<String> found = new ArrayList<>();
    if (path != null) {
      String typed = text.substring(start);
      for (String name : namesAfter(new Names(realm), path)) {
        if (name.startsWith(typed) && isName(name)) {
          found.add(name);
        }
      }
    }
    return found;
  }

  private static boolean isName(String key) {
    return !key.isEmpty()
        && Character.isJavaIdentifierStart(key.charAt(0))
        && wordStart(key, key.length()) == 0;
  }

  private static Set<String> namesAfter(Names names, List<String> path) {
    if (!path.isEmpty()) {
      Object value = names.valueOf(path);
      return value == null ? Set.of() : names.of(value);
    }
    Set<String> globals = names.globals();
    for (String name : Names.ON_REQUEST) {
      if (names.global(name) != null) {
        globals.add(name);
      }
    }
    return globals;
  }

  /** Null where a dot follows anything but a name, such as a call. */
  private static @Nullable List<String> pathBefore(String text, int wordStart) {
    List<String> path = new ArrayList<>();
    int start = wordStart;
    while (text.startsWith(".", start - 1) && !text.startsWith("...", start - "...".length())) {
      int end = text.startsWith("?.", start - 2) ? start - 2 : start - 1;
      start = wordStart(text, end);
      if (start == end) {
        return null;
      }
      path.add(0, text.substring(start, end));
    }
    return path;
  }
}
