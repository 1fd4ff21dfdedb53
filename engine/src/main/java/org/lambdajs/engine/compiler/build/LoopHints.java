package org.lambdajs.engine.compiler.build;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What earlier builds learned about one loop. It only ever grows less specific. */
final class LoopHints {
  /** One register that the loop assigns. */
  static final class Variable {
    /** The common type of the values that come round, once there were any. */
    @Nullable Class<?> type;

    int types;
  }

  final Map<Integer, Variable> variables = new HashMap<>();

  /** The fields whose contents may differ from turn to turn. */
  final Set<String> changedFields = new HashSet<>();
}
