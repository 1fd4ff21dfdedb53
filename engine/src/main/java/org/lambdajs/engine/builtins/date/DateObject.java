package org.lambdajs.engine.builtins.date;

import org.lambdajs.engine.runtime.Intrinsic;
import org.lambdajs.engine.runtime.Realm;
import org.lambdajs.engine.runtime.checkpoint.Capture;
import org.lambdajs.engine.runtime.checkpoint.Recipe;
import org.lambdajs.engine.runtime.object.JsObject;
import org.lambdajs.engine.runtime.value.Descriptions;

/** An instance of {@code Date}. */
public final class DateObject extends JsObject {
  private double time;

  DateObject(JsObject prototype, double time) {
    super(prototype);
    this.time = TimeValues.clip(time);
  }

  public static DateObject create(Realm realm, double time) {
    return new DateObject(realm.intrinsic(Intrinsic.DATE_PROTOTYPE), time);
  }

  static DateObject require(Realm realm, Object value) {
    if (value instanceof DateObject date) {
      return date;
    }
    throw realm.typeError(Descriptions.of(value) + " is not a Date object");
  }

  /** Milliseconds since 1970 in UTC, or NaN for an invalid date. */
  public double time() {
    return time;
  }

  double setTime(double newTime) {
    time = TimeValues.clip(newTime);
    return time;
  }

  /** The date in the ISO format, or {@code Invalid Date}. */
  public String isoText() {
    return Double.isNaN(time) ? DateFormats.INVALID : DateFormats.iso((long) time);
  }

  @Override
  public String builtinTag() {
    return "Date";
  }

  @Override
  public Recipe recipe(Capture capture) {
    double millis = time;
    return Recipe.of(copy -> new DateObject(copy.anyPrototype(), millis));
  }
}
