/** Events for the JDK's Flight Recorder, which may be absent. */
@NullMarked
package org.lambdajs.engine.runtime.jfr;

import org.jspecify.annotations.NullMarked;
