package org.lambdajs.engine.runtime.function;

import org.lambdajs.engine.runtime.object.JsObject;

/** What a base constructor that reads new.target receives in place of {@code this}. */
public record Construction(JsObject instance, JsObject newTarget) {}
