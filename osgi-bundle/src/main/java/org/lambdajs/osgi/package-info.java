/** Offers the engine as a service of an OSGi framework. */
@NullMarked
package org.lambdajs.osgi;

import org.jspecify.annotations.NullMarked;
