package org.lambdajs.engine.compiler.link;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.feedback.Profile;
import org.lambdajs.engine.runtime.function.FunctionInfo;

/** The state behind a class that serves every realm. It relies on nothing that it doesn't check. */
public final class PortableUnit extends CompiledUnit {
  /** The shared profiles of the function and of those that it inlines. */
  private final Map<FunctionInfo, Profile> profiles = new HashMap<>();

  public PortableUnit(EntryPoint entry, boolean eager) {
    super(entry, eager);
  }

  public void buildOn(FunctionInfo function, Profile profile) {
    profiles.put(function, profile);
  }

  @Override
  @Nullable Object leave(Exit exit) {
    ExitPlan plan = planOf(exit);
    Frame frame = plan.rebuild(exit);
    if (learnsFrom(plan)) {
      learnFrom(plan, frame, requireNonNull(profiles.get(frame.innermost().callee.info())));
    }
    return null;
  }
}
