package org.lambdajs.osgi.client;

/** A class of the client bundle for scripts to extend. */
public abstract class Courier {
  public abstract String name();

  public String greeting() {
    return "I am " + name();
  }
}
