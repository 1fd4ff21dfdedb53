package org.lambdajs.jsr223.module;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a loader told of its files while imports were resolved, which a checkpoint keeps for its
 * copies. It is the same for every tenant.
 *
 * @param places where each path led, or nothing if there was no such file
 * @param manifests the text of each folder's {@code package.json}
 */
public record KnownFiles(
    Map<String, Optional<String>> places,
    Map<String, Boolean> folders,
    Map<String, Optional<String>> manifests) {
  public static final KnownFiles NONE = new KnownFiles(Map.of(), Map.of(), Map.of());

  /** One that can be added to. */
  static KnownFiles empty() {
    return new KnownFiles(new HashMap<>(), new HashMap<>(), new HashMap<>());
  }

  void addAll(KnownFiles other) {
    places.putAll(other.places);
    folders.putAll(other.folders);
    manifests.putAll(other.manifests);
  }
}
