package org.lambdajs.engine.runtime.checkpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.runtime.object.Keys;
import org.lambdajs.engine.runtime.object.StorageImage;

/** What the walk over a realm knows of one part. Unlike its reference, it is not in the image. */
final class Visit {
  /** So many steps of a long path are shown at each of its ends. */
  private static final int SHOWN_STEPS = 8;

  /** A step of a path that is no property, such as a captured variable. */
  record Role(String text) {}

  final Copyable part;
  final Ref<?> ref = new Ref<>();

  /** The parts that must be made before this one. */
  final ArrayDeque<Visit> needs = new ArrayDeque<>(1);

  /** All that it refers to, apart from {@link #properties}. */
  final List<Visit> held = new ArrayList<>(0);

  /** What its named properties refer to, if it is an object. */
  final List<Visit> properties = new ArrayList<>(0);

  /** Whether its holder has it in a named property. */
  boolean isProperty;

  /** How many parts are made for its sake, apart from those in {@link #propertyWeight}. */
  int weight = 1;

  int propertyWeight;

  @Nullable Recipe recipe;
  @Nullable StorageImage storage;

  /** The part through which the walk first came here; null for a root. */
  final @Nullable Visit holder;

  /** A property key or a {@link Role}; null for a step that means nothing to a script's author. */
  private final @Nullable Object step;

  Visit(Copyable part, @Nullable Visit holder, @Nullable Object step) {
    this.part = part;
    this.holder = holder;
    this.step = step;
  }

  /** Such as {@code app.handlers[0].<captured variable>}. */
  static String path(@Nullable Visit end, @Nullable Object lastStep) {
    List<String> steps = new ArrayList<>();
    if (lastStep != null) {
      steps.add(textOf(lastStep));
    }
    for (Visit visit = end; visit != null; visit = visit.holder) {
      if (visit.step != null) {
        steps.add(textOf(visit.step));
      }
    }
    Collections.reverse(steps);
    if (steps.size() > 2 * SHOWN_STEPS + 1) {
      List<String> middle = steps.subList(SHOWN_STEPS, steps.size() - SHOWN_STEPS);
      String summary = ".<" + middle.size() + " more>";
      middle.clear();
      middle.add(summary);
    }
    String path = String.join("", steps);
    return path.startsWith(".") ? path.substring(1) : path;
  }

  private static String textOf(Object step) {
    if (step instanceof Role role) {
      return ".<" + role.text + ">";
    }
    return step instanceof String || Keys.isPrivate(step) ? "." + step : "[" + step + "]";
  }
}
