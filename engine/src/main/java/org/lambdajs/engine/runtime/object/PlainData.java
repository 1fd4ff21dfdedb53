package org.lambdajs.engine.runtime.object;

/**
 * An ordinary object or array to all appearances, whose contents come from the host as they are
 * read. Its BigInts are the host's whole numbers, which have a form in JSON.
 */
public interface PlainData {
  /**
   * For an array that is about to grow or shrink: the real array that has its elements from now on.
   */
  default JsObject forSplicing() {
    return (JsObject) this;
  }
}
