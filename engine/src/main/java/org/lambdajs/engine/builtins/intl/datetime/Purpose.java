package org.lambdajs.engine.builtins.intl.datetime;

/** Who asks for a format. It decides what the options must ask for, and what is added if not. */
public enum Purpose {
  GENERAL(Scope.DATE_TIME, Scope.DATE),
  DATE(Scope.DATE, Scope.DATE),
  TIME(Scope.TIME, Scope.TIME),
  DATE_AND_TIME(Scope.DATE_TIME, Scope.DATE_TIME),
  /** For a value that brings its own zone. */
  ZONED(Scope.DATE_TIME, Scope.DATE_TIME);

  final Scope required;
  final Scope defaults;

  Purpose(Scope required, Scope defaults) {
    this.required = required;
    this.defaults = defaults;
  }
}
