package org.lambdajs.engine.runtime;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.builtin.MemberTable;
import org.lambdajs.engine.runtime.function.Executable;
import org.lambdajs.engine.runtime.function.FunctionInfo;
import org.lambdajs.engine.runtime.function.FunctionKind;
import org.lambdajs.engine.runtime.module.ModuleCode;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.operation.RegExpSite;

/** What the runtime needs from the layers above it. The engine's root package provides it. */
public interface Services {
  /** The code of a function that was never called; it installs the function's first tier. */
  Executable launcher();

  JsObject createIntrinsic(Realm realm, Intrinsic id);

  MemberTable globalMembers();

  /** Throws a SyntaxError, as do the other two. {@code site} describes the scopes around it. */
  FunctionInfo compileDirectEval(Realm realm, String text, Object site);

  FunctionInfo compileIndirectEval(Realm realm, String text);

  /** For {@code new Function} and its siblings. */
  FunctionInfo compileFunction(Realm realm, FunctionKind kind, String parameters, String body);

  /** Throws a SyntaxError that names the place in the module. */
  ModuleCode compileModule(Realm realm, String text, String name);

  /** Throws a SyntaxError that names the place in the script. */
  FunctionInfo compileScript(Realm realm, String text, String name);

  /** A script whose value is the function of a CommonJS module. */
  FunctionInfo compileCommonJs(Realm realm, String text, String name);

  /** The same function written in the language, or null. */
  @Nullable FunctionInfo scriptedBuiltin(String qualifiedName);

  Object parseJson(Realm realm, String text);

  JsObject newRegExp(Realm realm, RegExpSite literal);

  CompileMode compileMode();

  /** Null unless the engine has a debugger, and that is watching. */
  @Nullable DebugHook watchingDebugger();

  /** No class could be made of what is named, which goes on in an interpreter. */
  void reportCompilerFailure(String name, Throwable cause);
}
