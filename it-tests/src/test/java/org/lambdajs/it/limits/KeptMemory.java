package org.lambdajs.it.limits;

import java.util.List;
import org.lambdajs.Compilation;

/** Prints each way to keep many small things that is charged under half of what it takes. */
public final class KeptMemory {
  private static final int TRIAL = 100;
  private static final long SAMPLE_BYTES = 500_000;
  private static final long NOISE_BYTES = 30_000;

  private KeptMemory() {}

  public static void main(String[] args) throws Exception {
    List<Samples.Sample> samples = Samples.table("kept.txt");
    for (Compilation tier : List.of(Compilation.NEVER, Compilation.ALWAYS)) {
      Scales scales = new Scales(tier);
      scales.engine.eval(Samples.read("kept.js"));
      for (Samples.Sample sample : samples) {
        Scales.Reading reading = weigh(sample, scales);
        if (reading.unpaid() > NOISE_BYTES) {
          System.out.println(sample + ", compile=" + tier + ": " + reading);
        }
      }
    }
    System.out.println("Weighed " + samples.size());
  }

  /** What the sample keeps; or what it allocates, if even that is paid for. */
  private static Scales.Reading weigh(Samples.Sample sample, Scales scales) throws Exception {
    scales.engine.eval(
        """
        keep = null;
        function reserve(count) { keep = [keep, new Array(count).fill(null)] }
        function fill() {
          for (let all = keep[1], n = 0; n < all.length; n++) { const i = next++; all[n] = %s }
        }
        reserve(%d); fill(); reserve(%2$d); fill(); reserve(%2$d)"""
            .formatted(sample.script(), TRIAL));
    Scales.Reading trial = scales.allocatedBy(() -> scales.engine.eval("fill()"));
    scales.engine.eval("reserve(" + (TRIAL + TRIAL * SAMPLE_BYTES / trial.real()) + ")");
    return trial.unpaid() <= 0 ? trial : scales.keptBy(() -> scales.engine.eval("fill()"));
  }
}
