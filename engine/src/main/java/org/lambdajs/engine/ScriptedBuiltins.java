package org.lambdajs.engine;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.function.FunctionInfo;

/**
 * Array methods again, in the language itself. A hot call site runs its own instance of one, which
 * so has that site's feedback, and can be inlined together with its callback.
 */
final class ScriptedBuiltins {
  /** {@code this} is a plain array. Assigning an element defines it; see {@link ScriptInstance}. */
  private static final String SOURCE =
      """
      'use strict';
      function forEach(f) {
        for (let i = 0, n = this.length; i < n; i++) if (i in this) f(this[i], i, this);
      }
      function map(f, PlainArray) {
        const n = this.length, mapped = new PlainArray(n);
        for (let i = 0; i < n; i++) if (i in this) mapped[i] = f(this[i], i, this);
        return mapped;
      }
      function filter(f) {
        const kept = [];
        for (let i = 0, n = this.length, count = 0; i < n; i++) {
          if (i in this) {
            const element = this[i];
            if (f(element, i, this)) kept[count++] = element;
          }
        }
        return kept;
      }
      function reduce(f, result) {
        for (let i = 0, n = this.length; i < n; i++) if (i in this) result = f(result, this[i], i, this);
        return result;
      }
      function some(f) {
        for (let i = 0, n = this.length; i < n; i++) if (i in this && f(this[i], i, this)) return true;
        return false;
      }
      function every(f) {
        for (let i = 0, n = this.length; i < n; i++) if (i in this && !f(this[i], i, this)) return false;
        return true;
      }
      function find(f) {
        for (let i = 0, n = this.length; i < n; i++) {
          const element = this[i];
          if (f(element, i, this)) return element;
        }
      }
      function findIndex(f) {
        for (let i = 0, n = this.length; i < n; i++) if (f(this[i], i, this)) return i;
        return -1;
      }
      """;

  /** Not filled by the class initialiser, where an overflow of the stack would ruin the class. */
  private static volatile @Nullable Map<String, FunctionInfo> byName;

  private ScriptedBuiltins() {}

  static @Nullable FunctionInfo find(String qualifiedName) {
    Map<String, FunctionInfo> functions = byName;
    if (functions == null) {
      functions = new HashMap<>();
      for (FunctionInfo function : Engine.compile(SOURCE).bytecode().nestedFunctions()) {
        functions.put("Array.prototype." + function.name(), function);
      }
      byName = functions;
    }
    return functions.get(qualifiedName);
  }
}
