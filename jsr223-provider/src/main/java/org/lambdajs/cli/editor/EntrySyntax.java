package org.lambdajs.cli.editor;

import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.lambdajs.cli.Prompt;

/** Tells JLine where an entry ends and what to complete, in place of its rules for a shell. */
record EntrySyntax(Prompt.Client client) implements Parser, Completer {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !client.isComplete(line)) {
      throw new EOFError(-1, -1, "The entry goes on");
    }
    String before = line.substring(0, Math.min(cursor, line.length()));
    return new Word(line, before.length(), before.substring(client.wordStart(before)));
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    for (String name : client.completions(line.line().substring(0, line.cursor()))) {
      // A candidate that is marked complete gets a space after it.
      candidates.add(new Candidate(name, name, null, null, null, null, /* complete= */ false));
    }
  }

  /** The part of a name before the cursor. */
  private record Word(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
