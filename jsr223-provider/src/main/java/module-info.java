/** LambdaJS, a JavaScript engine for {@code javax.script}. */
module org.lambdajs {
  requires transitive java.scripting;
  requires org.lambdajs.engine;
  requires org.lambdajs.interop;
  requires static org.jspecify;

  exports org.lambdajs;

  provides javax.script.ScriptEngineFactory with
      org.lambdajs.LambdaJsEngineFactory;
}
