package org.lambdajs.spring;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.util.function.SingletonSupplier;

/** Times each script and counts its failures, if the application has a registry. */
@ConditionalOnClass(MeterRegistry.class)
final class MicrometerMeter implements Meter {
  private final SingletonSupplier<MeterRegistry> registry;

  MicrometerMeter(ObjectProvider<MeterRegistry> registries) {
    this.registry = SingletonSupplier.of(registries::getIfUnique);
  }

  @Override
  public void record(String script, long nanos, boolean failed) {
    MeterRegistry meters = registry.get();
    if (meters != null) {
      meters.timer("lambdajs.script.calls", "script", script).record(nanos, TimeUnit.NANOSECONDS);
      meters.counter("lambdajs.script.failures", "script", script).increment(failed ? 1 : 0);
    }
  }
}
