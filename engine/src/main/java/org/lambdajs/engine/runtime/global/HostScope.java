package org.lambdajs.engine.runtime.global;

/** The host's variables. The engine asks for them by name, and never lists them. */
public interface HostScope {
  /** What scripts assign to a name always goes through one of its variables. */
  HostVariable variable(String name);
}
