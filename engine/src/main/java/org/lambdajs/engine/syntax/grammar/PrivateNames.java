package org.lambdajs.engine.syntax.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lambdajs.engine.syntax.ParseException;
import org.lambdajs.engine.syntax.ast.PropertyKey;

/**
 * The uses of private names that no class has claimed yet. A class may declare a name after its
 * use.
 */
final class PrivateNames {
  private final Map<String, List<Integer>> unresolvedOffsets = new HashMap<>();

  void use(PropertyKey.PrivateName name) {
    List<Integer> offsets = unresolvedOffsets.get(name.name());
    if (offsets == null) {
      offsets = new ArrayList<>();
      unresolvedOffsets.put(name.name(), offsets);
    }
    offsets.add(name.span().start());
  }

  /** Claims the uses inside a class body that has just ended. */
  void resolve(Set<String> declared, int bodyStart) {
    for (String name : declared) {
      List<Integer> offsets = unresolvedOffsets.get(name);
      while (offsets != null
          && !offsets.isEmpty()
          && offsets.get(offsets.size() - 1) >= bodyStart) {
        offsets.remove(offsets.size() - 1);
      }
    }
  }

  void checkAllResolved(Set<String> outerNames) {
    String firstName = null;
    int firstOffset = Integer.MAX_VALUE;
    for (Map.Entry<String, List<Integer>> uses : unresolvedOffsets.entrySet()) {
      List<Integer> offsets = uses.getValue();
      if (!offsets.isEmpty()
          && offsets.get(0) < firstOffset
          && !outerNames.contains(uses.getKey())) {
        firstName = uses.getKey();
        firstOffset = offsets.get(0);
      }
    }
    if (firstName != null) {
      throw new ParseException(
          "Private field '" + firstName + "' must be declared in an enclosing class", firstOffset);
    }
  }
}
