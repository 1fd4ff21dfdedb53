package org.lambdajs.engine.builtins.intl.segmenter;

import java.text.CharacterIterator;
import java.util.Objects;
import org.lambdajs.engine.runtime.Agent;

/** A text that charges for each look at it, so that a limit can stop the search for a boundary. */
final class MeteredCharacters implements CharacterIterator {
  private final Agent agent;
  private final String text;
  private int index;

  MeteredCharacters(Agent agent, String text) {
    this.agent = agent;
    this.text = text;
  }

  @Override
  public char current() {
    agent.charge(1);
    return index < text.length() ? text.charAt(index) : DONE;
  }

  @Override
  public char setIndex(int position) {
    index = Objects.checkIndex(position, text.length() + 1);
    return current();
  }

  @Override
  public char first() {
    return setIndex(0);
  }

  @Override
  public char last() {
    return setIndex(Math.max(text.length() - 1, 0));
  }

  @Override
  public char next() {
    return setIndex(Math.min(index + 1, text.length()));
  }

  @Override
  public char previous() {
    return index == 0 ? DONE : setIndex(index - 1);
  }

  @Override
  public int getBeginIndex() {
    return 0;
  }

  @Override
  public int getEndIndex() {
    return text.length();
  }

  @Override
  public int getIndex() {
    return index;
  }

  @Override
  public Object clone() {
    MeteredCharacters copy = new MeteredCharacters(agent, text);
    copy.index = index;
    return copy;
  }
}
