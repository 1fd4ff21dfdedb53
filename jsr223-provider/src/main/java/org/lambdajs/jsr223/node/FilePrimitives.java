package org.lambdajs.jsr223.node;

import static org.lambdajs.engine.runtime.value.Root.UNDEFINED;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.jsr223.module.FileTree;
import org.lambdajs.jsr223.module.TreePaths;

/** Reads the module loader's files. A path starts at the loader's root. */
final class FilePrimitives {
  static final Map<String, Primitives.Body> ALL =
      Map.of(
          "read", call -> ask(call, (tree, path) -> read(call, tree, path)),
          "locate", call -> ask(call, FileTree::locate),
          "isFolder", call -> ask(call, FileTree::isFolder));

  /** Asking a file system costs about this many units of work. */
  private static final int LOOK_UP_WORK = 1000;

  private interface Question {
    @Nullable Object put(FileTree tree, String path) throws IOException;
  }

  private FilePrimitives() {}

  /** Undefined if there is no such file. */
  private static Object ask(Call call, Question question) {
    String reference = call.text(0);
    call.realm().agent.charge(LOOK_UP_WORK + reference.length());
    try {
      String path = TreePaths.resolve("", reference);
      Object answer = path.isEmpty() ? null : question.put(NodeHost.of(call.realm()).files(), path);
      return answer == null ? UNDEFINED : answer;
    } catch (IOException refusal) {
      // The reason may name the real directory.
      throw call.error("EACCES", "EACCES: the module loader does not give '" + reference + "'");
    }
  }

  private static @Nullable Object read(Call call, FileTree tree, String path) throws IOException {
    call.realm().agent.chargeAllocation(tree.knownSize(path));
    byte[] bytes = tree.read(path);
    if (bytes == null) {
      return null;
    }
    // The host's loader may keep the array, which the script must not change.
    call.realm().agent.chargeAllocation(bytes.length);
    return call.wrap(bytes.clone());
  }
}
