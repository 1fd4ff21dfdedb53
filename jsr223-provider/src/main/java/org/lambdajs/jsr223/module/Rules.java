package org.lambdajs.jsr223.module;

import java.util.List;
import java.util.Set;

/** The ways in which one kind of request is resolved differently from another. */
record Rules(boolean isImport, boolean followsNode) {
  String verb() {
    return isImport ? "import" : "require";
  }

  /** The keys of {@code exports} and {@code imports} that hold. */
  Set<String> conditions() {
    return followsNode
        ? Set.of(verb(), "node", "module-sync", "default")
        : Set.of(verb(), "default");
  }

  /** The fields that may name a folder's entry, in the order in which they are tried. */
  List<String> entryFields() {
    return isImport && !followsNode ? List.of("module", "main") : List.of("main");
  }

  /** Whether a path must be the file's own, with its ending. */
  boolean needsVeryFile() {
    return isImport && followsNode;
  }

  /** How a message names the loader's root, whose real place Node's rules hide. */
  String rootOf(FileTree tree) {
    return followsNode && !tree.baseUrl().equals(FileTree.NO_LOADER)
        ? Resolver.NODE_ROOT
        : tree.baseUrl();
  }

  String notFoundCode() {
    return isImport ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND";
  }
}
