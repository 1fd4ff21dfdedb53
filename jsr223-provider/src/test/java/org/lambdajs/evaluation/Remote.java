package org.lambdajs.evaluation;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A client whose calls the test answers, one by one and on its own thread. */
public final class Remote {
  private final Queue<CompletableFuture<Integer>> open = new ConcurrentLinkedQueue<>();

  /** Starts a call. */
  public CompletableFuture<Integer> call() {
    CompletableFuture<Integer> answer = new CompletableFuture<>();
    open.add(answer);
    return answer;
  }

  /** Answers until no call is open, but at most so often, and says how often it did. */
  int answer(int most) {
    int count = 0;
    while (count < most && !open.isEmpty()) {
      open.remove().complete(++count);
    }
    return count;
  }
}
