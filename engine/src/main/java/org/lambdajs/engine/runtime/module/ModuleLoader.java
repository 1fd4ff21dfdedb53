package org.lambdajs.engine.runtime.module;

import java.io.IOException;

/** Finds and reads modules for a host. The message of an exception is shown to the script. */
public interface ModuleLoader {
  /**
   * The name of the module that a specifier means. A realm has one module of each name.
   *
   * @param referrer the name of the importing module, or the file name of the importing script
   */
  String resolve(String specifier, String referrer) throws IOException;

  /** The text of a module, by a name that {@link #resolve} gave. */
  String read(String name) throws IOException;

  /** What {@code import.meta.url} is in the module of this name. */
  default String url(String name) {
    return name;
  }
}
