/** LambdaJS, a JavaScript engine for {@code javax.script}. */
module org.lambdajs {
  requires transitive java.scripting;
  requires org.lambdajs.engine;
  requires org.lambdajs.interop;
  requires static com.fasterxml.jackson.annotation;
  requires static org.jline.reader;
  requires static org.jspecify;
  requires static org.lambdajs.inspector;

  exports org.lambdajs;
  exports org.lambdajs.jsr223.option to
      org.lambdajs.spring;
  exports org.lambdajs.jsr223.text to
      org.lambdajs.spring;

  provides javax.script.ScriptEngineFactory with
      org.lambdajs.LambdaJsEngineFactory;
}
