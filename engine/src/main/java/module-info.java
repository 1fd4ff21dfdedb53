/** The language. It has no API of its own: users depend on {@code org.lambdajs}. */
@SuppressWarnings("module") // The modules that it exports to are built later.
module org.lambdajs.engine {
  requires net.bytebuddy;
  requires static com.ibm.icu;
  requires static jdk.jfr;
  requires static org.jspecify;

  exports org.lambdajs.engine to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.builtins.collection to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.builtins.console to
      org.lambdajs;
  exports org.lambdajs.engine.builtins.date to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.builtins.json to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.builtins.reflect to
      org.lambdajs,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.builtins.regexp to
      org.lambdajs.inspector;
  exports org.lambdajs.engine.builtins.temporal.calendar to
      org.lambdajs.interop;
  exports org.lambdajs.engine.builtins.temporal.format to
      org.lambdajs.interop;
  exports org.lambdajs.engine.builtins.temporal.iso to
      org.lambdajs.interop;
  exports org.lambdajs.engine.builtins.temporal.value to
      org.lambdajs.interop;
  exports org.lambdajs.engine.builtins.temporal.zone to
      org.lambdajs.interop;
  exports org.lambdajs.engine.bytecode to
      org.lambdajs,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.bytecode.scope to
      org.lambdajs,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.compiler to
      org.lambdajs;
  exports org.lambdajs.engine.interpreter to
      org.lambdajs.inspector;
  exports org.lambdajs.engine.regexp to
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.async to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.binary to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.builtin to
      org.lambdajs,
      org.lambdajs.interop;
  exports org.lambdajs.engine.runtime.checkpoint to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.error to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.function to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.global to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.heap to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.iteration to
      org.lambdajs,
      org.lambdajs.interop;
  exports org.lambdajs.engine.runtime.jfr to
      org.lambdajs;
  exports org.lambdajs.engine.runtime.module to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.object to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.operation to
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.shape to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.runtime.value to
      org.lambdajs,
      org.lambdajs.interop,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.syntax to
      org.lambdajs,
      org.lambdajs.inspector;
  exports org.lambdajs.engine.syntax.ast to
      org.lambdajs,
      org.lambdajs.inspector;
}
