package org.lambdajs.engine.regexp.pattern;

import java.util.List;
import java.util.Map;

/**
 * A parsed pattern. {@code groupCount} includes group 0, the whole match, and {@code namedGroups}
 * is in the order in which the names first appear.
 */
public record PatternTree(
    PatternNode root,
    boolean unicode,
    int groupCount,
    Map<String, List<Integer>> namedGroups,
    boolean hasBackReferences) {}
