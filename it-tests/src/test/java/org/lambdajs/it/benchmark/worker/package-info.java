/** What runs inside a measured JVM, with nothing but the JDK and one engine to depend on. */
@NullMarked
package org.lambdajs.it.benchmark.worker;

import org.jspecify.annotations.NullMarked;
