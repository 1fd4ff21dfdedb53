package org.lambdajs.engine.runtime.heap;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what a {@link Census} must not count for a scope, because the process shares it or the host
 * owns it: a class, a package or the value of a field. Everything else that a scope leads to
 * counts.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.PACKAGE})
public @interface Unscoped {}
