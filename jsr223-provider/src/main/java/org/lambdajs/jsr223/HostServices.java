package org.lambdajs.jsr223;

import java.io.IOException;
import java.io.Writer;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.lambdajs.interop.JavaExceptions;
import org.lambdajs.interop.wiring.StandardBridge;
import org.lambdajs.jsr223.option.Settings;

/** The clock, zone, locale, randomness and output that the running evaluation's options give. */
abstract class HostServices extends StandardBridge {
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** That of the running evaluation, or between turns of the latest one. */
  private Caller caller;

  private @Nullable SeededRandom random;

  HostServices(Caller first) {
    super(first.engine().language, first.engine().settings.policy, first.engine().settings.values);
    caller = first;
  }

  final Caller caller() {
    return caller;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing bindings would list them.
  final void serve(Caller next) {
    // It rarely changes, and a collector makes a store cost more than a test.
    if (next != caller) {
      caller = next;
      follow(settings().policy, settings().values);
    }
  }

  final Bindings bindings() {
    return caller.bindings();
  }

  final ScriptContext context() {
    return caller.context();
  }

  final Settings settings() {
    return caller.engine().settings;
  }

  @Override
  public final void printLine(String line, boolean isError) {
    print(line + System.lineSeparator(), isError);
  }

  final void print(String text, boolean isError) {
    try {
      Writer writer = isError ? context().getErrorWriter() : context().getWriter();
      if (writer != null) {
        writer.write(text);
        writer.flush();
      }
    } catch (IOException | RuntimeException e) {
      throw JavaExceptions.toScript(this, e);
    }
  }

  @Override
  public final boolean allowsEval() {
    return settings().allowsEval;
  }

  @Override
  public final long currentTimeMillis() {
    Clock clock = caller.terms().clock();
    return clock == null ? System.currentTimeMillis() : clock.millis();
  }

  @Override
  public final long nanoTime() {
    Clock clock = caller.terms().clock();
    return clock == null ? System.nanoTime() : clock.millis() * NANOS_PER_MILLI;
  }

  @Override
  public final ZoneId timeZone() {
    ZoneId zone = caller.terms().timeZone();
    Clock clock = caller.terms().clock();
    if (zone != null) {
      return zone;
    }
    return clock == null ? super.timeZone() : clock.getZone();
  }

  @Override
  public final Locale locale() {
    Locale locale = caller.terms().locale();
    return locale == null ? super.locale() : locale;
  }

  @Override
  public final double random() {
    Long seed = settings().randomSeed;
    if (seed == null) {
      return super.random();
    }
    if (random == null) {
      random = new SeededRandom(seed, 0);
    }
    return random.next();
  }

  /** Where the seeded sequence stands, if a script has drawn from it. */
  final @Nullable SeededRandom saveRandom() {
    return random == null ? null : random.copy();
  }

  final void restoreRandom(@Nullable SeededRandom saved) {
    random = saved == null ? null : saved.copy();
  }
}
