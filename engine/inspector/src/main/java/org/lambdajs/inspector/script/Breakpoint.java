package org.lambdajs.inspector.script;

import java.util.function.Predicate;

/**
 * A place in each script that matches, now or later.
 *
 * @param line counted from 0, as is the column
 * @param condition empty if it has none
 */
public record Breakpoint(
    String id, Predicate<Script> matches, int line, int column, String condition) {}
