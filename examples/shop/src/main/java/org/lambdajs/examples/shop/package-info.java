/** A shop whose prices come from a script, and whose page comes from Handlebars. */
@NullMarked
package org.lambdajs.examples.shop;

import org.jspecify.annotations.NullMarked;
