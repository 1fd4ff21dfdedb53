'use strict';
const { addRefusals, unsupported } = require('internal/errors');

module.exports = addRefusals(
  { performance, constants: {} },
  'perf_hooks',
  `createHistogram monitorEventLoopDelay Performance PerformanceEntry PerformanceMark
  PerformanceMeasure PerformanceObserver PerformanceObserverEntryList PerformanceResourceTiming`,
  unsupported,
);
