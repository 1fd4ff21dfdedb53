package org.lambdajs.engine.interpreter.feedback;

/** The objects that one instruction saw. */
public sealed interface Site permits PropertySite, Targets {
  /** Grows whenever the site learns something. */
  int version();

  /** A copy that no other thread changes. */
  Site snapshot();
}
