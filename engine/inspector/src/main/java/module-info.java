/** The debugger's protocol. It has no API of its own: {@code lambdajs.inspect} turns it on. */
@SuppressWarnings("module") // The module that it exports to is built later.
module org.lambdajs.inspector {
  requires org.java_websocket;
  requires org.lambdajs.engine;
  requires static org.jspecify;

  exports org.lambdajs.inspector to
      org.lambdajs;
  exports org.lambdajs.inspector.thread to
      org.lambdajs;
}
