package org.lambdajs.engine.builtins.temporal.format;

/** A distance from UTC as it was written. Without seconds, it may have been rounded. */
public record Offset(long nanos, boolean hasSeconds) {}
