package org.lambdajs.it.benchmark;

import org.jspecify.annotations.Nullable;

/** A group of programs: one table of a report. */
enum Suite {
  OCTANE("octane", "Octane", new Checkout("OCTANE_DIR", "chromium/octane", "base.js")),
  AWFY(
      "awfy",
      "Are We Fast Yet",
      new Checkout("AWFY_DIR", "smarr/are-we-fast-yet", "benchmarks/JavaScript/benchmark.js")),
  EMBEDDING("embedding", "Embedding jobs", null),
  SIZES("sizes", "Sizes", null);

  final String id;
  final String title;
  final @Nullable Checkout checkout;

  Suite(String id, String title, @Nullable Checkout checkout) {
    this.id = id;
    this.title = title;
    this.checkout = checkout;
  }

  /** Whether its rows are the worker's own jobs, each with a unit, which Node cannot run. */
  boolean hasJobs() {
    return checkout == null;
  }
}
