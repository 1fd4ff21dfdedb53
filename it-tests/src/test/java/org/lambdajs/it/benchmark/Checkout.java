package org.lambdajs.it.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A suite's sources, which stay outside this repository.
 *
 * @param landmark a file that lies beside the programs
 */
record Checkout(String variable, String repository, String landmark) {
  boolean isPresent() {
    return Files.isRegularFile(root().resolve(landmark));
  }

  Path script(String name) {
    return root().resolve(landmark).resolveSibling(name + ".js");
  }

  String advice() {
    return "run `git clone https://github.com/%s %s`, or point %s at a checkout."
        .formatted(repository, root(), variable);
  }

  private Path root() {
    String chosen = System.getenv(variable);
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String name = repository.substring(repository.indexOf('/') + 1);
    return Path.of(System.getProperty("user.home"), ".cache", "lambdajs", name);
  }
}
