package org.lambdajs.engine.runtime.object;

/**
 * An ordinary object or array to all appearances, whose contents come from the host as they are
 * read.
 */
public interface PlainData {
  /**
   * For an array that is about to grow or shrink: the real array that has its elements from now on.
   */
  default JsObject forSplicing() {
    return (JsObject) this;
  }
}
