package org.lambdajs.engine.runtime.error;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.Agent;
import org.lambdajs.engine.runtime.JobQueue;
import org.lambdajs.engine.runtime.Tuning;
import org.lambdajs.engine.runtime.async.AwaitChain;
import org.lambdajs.engine.runtime.function.FunctionInstance;

/** The innermost script frames at some moment, the same whichever tier ran them. */
public record StackTrace(List<Location> frames) {
  public static StackTrace capture(Agent agent) {
    return capture(agent, Tuning.MAX_TRACE_FRAMES);
  }

  public static StackTrace capture(Agent agent, int limit) {
    return capture(agent, limit, null);
  }

  /** Leaves out the innermost call of {@code hidden} and all that it called, if it is not null. */
  public static StackTrace capture(Agent agent, int limit, @Nullable FunctionInstance hidden) {
    boolean hiding = hidden != null;
    List<Location> frames = new ArrayList<>();
    Activation activation = agent.stack.activation;
    for (int depth = agent.stack.depth - 1; depth >= 0 && frames.size() < limit; depth--) {
      CallSite site = null;
      if (activation != null && activation.depth == depth) {
        site = activation.place();
        activation = activation.caller;
      } else if (depth < agent.stack.sites.length) {
        site = agent.stack.siteRegistry().find(agent.stack.sites[depth]);
      }
      for (; site != null && frames.size() < limit; site = site.inlinedAt()) {
        FunctionInstance function = site.function();
        if (hiding && hidden != null) {
          hiding = function.info != hidden.info || function.script != hidden.script;
        } else if (function.script.isInTraces()) {
          frames.add(Location.of(function, site.pc()));
        }
      }
    }
    JobQueue.Job job = agent.runningJob;
    if (job != null && !hiding) {
      AwaitChain.addAwaiters(job, frames, limit);
    }
    return new StackTrace(frames);
  }

  /** The function that is running, or null outside scripts. */
  public static @Nullable FunctionInstance innermostFunction(Agent agent) {
    int depth = agent.stack.depth - 1;
    if (agent.stack.activation != null && agent.stack.activation.depth == depth) {
      return agent.stack.activation.function();
    }
    boolean compiled = depth >= 0 && depth < agent.stack.sites.length;
    CallSite site = compiled ? agent.stack.siteRegistry().find(agent.stack.sites[depth]) : null;
    return site == null ? null : site.function();
  }

  /** Whether script is just now reading a property that its author takes to exist. */
  public static boolean isRequiringProperty(Agent agent) {
    int depth = agent.stack.depth - 1;
    CallSite site = null;
    if (agent.stack.activation != null && agent.stack.activation.depth == depth) {
      site = agent.stack.activation.place();
    } else if (depth >= 0 && depth < agent.stack.sites.length) {
      site = agent.stack.siteRegistry().find(agent.stack.sites[depth]);
    }
    return site != null
        && !site.function().script.isBuiltin()
        && site.function().info.requiresProperty(site.pc());
  }

  public @Nullable Location top() {
    return frames.isEmpty() ? null : frames.get(0);
  }

  /** The innermost frame in a text that has a name, or else the innermost of all. */
  public @Nullable Location placeToReport() {
    for (Location frame : frames) {
      if (!frame.isNameless()) {
        return frame;
      }
    }
    return top();
  }

  /** The lines of {@code error.stack} after the first, each with its line break in front. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Location frame : frames) {
      text.append("\n    at ").append(frame);
    }
    return text.toString();
  }
}
