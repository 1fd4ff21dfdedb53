package org.lambdajs.jsr223;

import org.jspecify.annotations.Nullable;

/** Parses a text within the limits of a turn, and then runs it or gives the {@link ParsedText}. */
record LongText(
    LambdaJsEngine engine,
    String text,
    String fileName,
    @Nullable SourceOptions options,
    boolean runs)
    implements Turns.Work {
  /** A shorter text is parsed before the turn, since that is over within some milliseconds. */
  static final int MIN_LENGTH = 1 << 13;

  @Override
  public @Nullable Object perform(Session session) {
    ParsedText code = ParsedText.of(engine, text, fileName, options, session.realm.agent);
    return runs ? code.evaluation(engine, fileName).perform(session) : code;
  }
}
