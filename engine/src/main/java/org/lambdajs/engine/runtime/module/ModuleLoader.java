package org.lambdajs.engine.runtime.module;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds and reads modules for a host. The message of an exception is shown to the script. */
public interface ModuleLoader {
  /** Why nothing can be imported or required in a realm that has no loader. */
  String MISSING = "the host has set no module loader (name a directory with lambdajs.modules)";

  /** How the text of a module is to be read. */
  enum Format {
    MODULE,
    COMMON_JS,
    /** CommonJS, unless it parses only as a module. */
    EITHER,
    JSON,
    /** It has no text; {@link #builtin} gives its exports. */
    BUILT_IN
  }

  /**
   * The name of the module that a specifier means. A realm has one module of each name.
   *
   * @param referrer the name of the importing module, or the file name of the importing script
   */
  String resolve(String specifier, String referrer) throws IOException;

  /** As {@link #resolve}, for {@code require}, to which a package may give other files. */
  default String resolveRequired(String specifier, String referrer) throws IOException {
    return resolve(specifier, referrer);
  }

  /** What {@code import.meta.resolve} gives, for which the file need not exist. */
  default String resolveToUrl(String specifier, String referrer) throws IOException {
    return url(resolve(specifier, referrer));
  }

  /** The path of a module's file from the root, without any query; null if it has none. */
  default @Nullable String fileOf(String name) {
    return null;
  }

  /** The name under which imports would find a file that the host evaluates itself. */
  default String nameOf(String fileName) {
    return fileName;
  }

  default Format format(String name) throws IOException {
    return Format.MODULE;
  }

  /** Whether the module is read as an ES module only because the host has not allowed CommonJS. */
  default boolean overlooksCommonJs(String name) {
    return false;
  }

  /** The exports of a module whose format is {@link Format#BUILT_IN}. */
  default Object builtin(String name) throws IOException {
    throw new IOException(name + " is not built in");
  }

  /** Whether a CommonJS {@code module} has all the fields that it has in Node. */
  default boolean followsNode() {
    return false;
  }

  /** The text of a module, by a name that {@link #resolve} gave. */
  String read(String name) throws IOException;

  /**
   * The text of a file for the report of an error, such as a source map, or null if there is none.
   * No limit is charged, since a map must not change what a script does.
   */
  default @Nullable String readUncharged(String fileName) throws IOException {
    return null;
  }

  /** Whether the running evaluation may see a file, and so what another has read from it. */
  default boolean shows(String fileName) throws IOException {
    return true;
  }

  /** The same object for the loaders of all realms that read the same files. */
  default Object files() {
    return this;
  }

  /** What {@code import.meta.url} is in the module of this name. */
  default String url(String name) {
    return name;
  }
}
