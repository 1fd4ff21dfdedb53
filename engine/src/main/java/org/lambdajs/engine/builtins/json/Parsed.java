package org.lambdajs.engine.builtins.json;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value as it was parsed, before a reviver could change it: a primitive with its source text, or
 * an object or array with its members.
 */
record Parsed(Object value, @Nullable String source, Map<Object, Parsed> members) {}
