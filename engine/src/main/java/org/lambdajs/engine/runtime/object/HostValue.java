package org.lambdajs.engine.runtime.object;

/** An object of the host that stands for a value which built-ins may know, such as a date. */
public interface HostValue {
  /** The application's own object. Built-ins read only those that every access level shows. */
  Object hostValue();
}
