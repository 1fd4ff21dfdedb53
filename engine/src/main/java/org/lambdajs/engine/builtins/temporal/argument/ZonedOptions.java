package org.lambdajs.engine.builtins.temporal.argument;

import java.time.Instant;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.Offset;
import org.lambdajs.engine.builtins.temporal.iso.Overflow;
import org.lambdajs.engine.builtins.temporal.zone.Disambiguation;
import org.lambdajs.engine.builtins.temporal.zone.OffsetPolicy;
import org.lambdajs.engine.builtins.temporal.zone.Zone;
import org.lambdajs.engine.runtime.Realm;

/** The options that lead from fields to an instant in a zone. */
public record ZonedOptions(Disambiguation disambiguation, OffsetPolicy policy, Overflow overflow) {
  public static ZonedOptions read(Realm realm, Object item, OffsetPolicy usual) {
    TemporalOptions options = TemporalOptions.of(realm, item);
    return new ZonedOptions(
        options.disambiguation(), options.offsetPolicy(usual), options.overflow());
  }

  public Instant locate(Realm realm, Zone zone, LocalDateTime clock, @Nullable Offset offset) {
    return offset == null
        ? zone.instantAt(realm, clock, disambiguation)
        : zone.instantAt(realm, clock, offset, policy, disambiguation);
  }
}
