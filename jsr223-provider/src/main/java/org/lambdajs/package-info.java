/**
 * The API of LambdaJS, a JavaScript engine for {@code javax.script}. Most hosts need only the JDK's
 * own types:
 *
 * <pre>{@code
 * ScriptEngine engine = new ScriptEngineManager().getEngineByName("lambdajs");
 * Object answer = engine.eval("6 * 7");
 * }</pre>
 *
 * <ul>
 *   <li>{@link LambdaJsEngineFactory#builder} sets options, such as limits and {@link Access}.
 *   <li>{@link ScriptObject}, {@link ScriptArray}, {@link ScriptFunction} and {@link SymbolKey} are
 *       a script's values in Java.
 *   <li>{@link EvaluationException} says what failed, and where.
 *   <li>{@link LambdaJsScript} is a compiled script, and a {@link Checkpoint} starts fresh bindings
 *       with libraries already loaded.
 * </ul>
 *
 * <p>A reference is never null unless it is marked {@code @Nullable}. The packages below this one
 * are internal, apart from the Spring Boot starter's, and may change in any release.
 */
@NullMarked
package org.lambdajs;

import org.jspecify.annotations.NullMarked;
