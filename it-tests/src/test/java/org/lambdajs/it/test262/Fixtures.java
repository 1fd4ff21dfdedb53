package org.lambdajs.it.test262;

import java.io.IOException;
import java.nio.file.Files;
import org.lambdajs.engine.runtime.module.ModuleLoader;

/** Loads the modules that lie beside a test. Their names are paths below {@code test/}. */
record Fixtures(Checkout checkout) implements ModuleLoader {
  @Override
  public String resolve(String specifier, String referrer) throws IOException {
    if (!specifier.startsWith("./")) {
      throw new IOException("a fixture's specifier starts with ./");
    }
    return referrer.substring(0, referrer.lastIndexOf('/') + 1) + specifier.substring(2);
  }

  @Override
  public String read(String name) throws IOException {
    return Files.readString(checkout.root().resolve("test").resolve(name));
  }
}
