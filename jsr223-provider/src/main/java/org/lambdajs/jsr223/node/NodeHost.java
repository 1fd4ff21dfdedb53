package org.lambdajs.jsr223.node;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.jsr223.module.FileTree;
import org.lambdajs.jsr223.timer.Timers;

/** All that Node's modules can reach outside their realm. */
public interface NodeHost {
  /** The files of the module loader. */
  FileTree files();

  /** What the host gave for {@code process.env}. */
  Map<?, ?> environment();

  /** Null without a scheduler. */
  @Nullable Timers timers();

  /** Writes to the context's writer or error writer. */
  void write(String text, boolean isError);

  static NodeHost of(Realm realm) {
    return (NodeHost) requireNonNull(realm.state(NodeHost.class));
  }
}
