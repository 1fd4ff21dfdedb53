package org.lambdajs.engine.builtins.temporal.calendar;

/** A day as one calendar names it. The month counts from 1, and leap months count too. */
public record CalendarDate(int year, int month, int day) {}
