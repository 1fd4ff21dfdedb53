package org.lambdajs.engine.compiler.link;

import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.interpreter.EntryPoint;
import org.lambdajs.engine.interpreter.Frame;
import org.lambdajs.engine.interpreter.feedback.Profile;

/** The state behind a class that serves every realm. It relies on nothing that it doesn't check. */
public final class PortableUnit extends CompiledUnit {
  private final Profile profile;

  public PortableUnit(Profile profile, EntryPoint entry, boolean eager) {
    super(entry, eager);
    this.profile = profile;
  }

  @Override
  @Nullable Object leave(Exit exit) {
    ExitPlan plan = planOf(exit);
    Frame frame = plan.rebuild(exit);
    if (learnsFrom(plan)) {
      learnFrom(plan, frame, profile);
    }
    return null;
  }
}
