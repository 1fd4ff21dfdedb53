package org.lambdajs.inspector.wire;

/** Starts the debugger's threads, which keep neither the JVM nor an application's loader alive. */
public final class Daemons {
  private Daemons() {}

  public static Thread start(String job, Runnable work) {
    Thread thread = new Thread(null, work, "lambdajs-inspector-" + job, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Daemons.class.getClassLoader());
    thread.start();
    return thread;
  }
}
