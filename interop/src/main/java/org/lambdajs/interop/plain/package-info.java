/** Java values as the plain data that their JSON would give. */
@NullMarked
package org.lambdajs.interop.plain;

import org.jspecify.annotations.NullMarked;
