package org.lambdajs.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** As Ctrl-C ends the JVM, stops the script first, so that its report shows where it was stuck. */
final class Interruption implements Runnable {
  /** A script stops well within this, unless it is inside a Java method that blocks. */
  private static final long PATIENCE_MILLIS = 500;

  private final Thread runner = Thread.currentThread();
  private final CountDownLatch reported = new CountDownLatch(1);

  private Interruption() {}

  /** Watches the calling thread. */
  static Interruption watch() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption, "lambdajs-interruption"));
    return interruption;
  }

  /** The thread has nothing more to say. */
  void release() {
    reported.countDown();
  }

  @Override
  public void run() {
    try {
      if (reported.getCount() > 0) {
        runner.interrupt();
        boolean unused = reported.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
