package org.lambdajs.interop.member;

import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.access.Level;

/** A field, a record's component, or a getter and its setters; {@code level} is for reading. */
public record BeanProperty(
    @Nullable Invoker getter, @Nullable Overloads setter, Level level, boolean enumerable) {}
