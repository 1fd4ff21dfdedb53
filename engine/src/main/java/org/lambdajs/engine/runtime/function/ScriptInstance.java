package org.lambdajs.engine.runtime.function;

import org.lambdajs.engine.runtime.Realm;

/** One evaluation of a source text: the realm it runs in and the name it goes by. */
public record ScriptInstance(Realm realm, String fileName) {}
