package org.lambdajs.interop.access;

import java.lang.reflect.Member;

/** The host's choice among the members of its own classes. */
public interface MemberFilter {
  /** Ends the message for a member that is left out. */
  String REFUSAL = " is not open to scripts, because lambdajs.expose leaves it out";

  /** Whether scripts may use a field or a method on {@code owner}, or on an instance of it. */
  boolean exposes(Class<?> owner, Member member);
}
