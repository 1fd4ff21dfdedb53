/** Runs a client's work in realms that the host's threads are using. */
@NullMarked
package org.lambdajs.inspector.thread;

import org.jspecify.annotations.NullMarked;
