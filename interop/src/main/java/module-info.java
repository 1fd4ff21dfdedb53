/** Java objects for scripts, and script objects for Java. It has no API of its own. */
@SuppressWarnings("module") // The modules that it exports to are built later.
module org.lambdajs.interop {
  requires net.bytebuddy;
  requires org.lambdajs.engine;
  requires static org.jspecify;

  exports org.lambdajs.interop to
      org.lambdajs;
  exports org.lambdajs.interop.access to
      org.lambdajs;
  exports org.lambdajs.interop.convert to
      org.lambdajs;
  exports org.lambdajs.interop.global to
      org.lambdajs;
  exports org.lambdajs.interop.host to
      org.lambdajs;
  exports org.lambdajs.interop.member to
      org.lambdajs;
  exports org.lambdajs.interop.type to
      org.lambdajs;
  exports org.lambdajs.interop.typing to
      org.lambdajs;
  exports org.lambdajs.interop.wiring to
      org.lambdajs;
  exports org.lambdajs.interop.view to
      org.lambdajs;
}
