package org.lambdajs.interop;

import org.lambdajs.interop.type.JavaType;

/** Says that a value can't become a declared type without loss. It never reaches a script. */
public final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;

  /** The innermost component or property that the value was meant for, or empty. */
  private final String member;

  /** The way from the outermost value to the one at fault, as in {@code .lines[3].qty}. */
  private final String path;

  public Misfit(String problem) {
    this(problem, "", "");
  }

  private Misfit(String problem, String member, String path) {
    super(null, null, false, false);
    this.problem = problem;
    this.member = member;
    this.path = path;
  }

  /** The same fault, seen from the array or object that holds the value under a key. */
  public Misfit within(Object key) {
    return new Misfit(
        problem, member, (key instanceof Integer ? "[" + key + "]" : "." + key) + path);
  }

  /** As {@link #within}, for a component or property of a Java type. */
  public Misfit within(JavaType owner, String name) {
    return new Misfit(problem, path.isEmpty() ? owner + "." + name : member, path).within(name);
  }

  @Override
  public String getMessage() {
    String message = member.isEmpty() ? problem : problem + " for " + member;
    boolean saysAll = path.isEmpty() || member.endsWith(path);
    return saysAll ? message : message + ", at " + path.substring(path.startsWith(".") ? 1 : 0);
  }
}
