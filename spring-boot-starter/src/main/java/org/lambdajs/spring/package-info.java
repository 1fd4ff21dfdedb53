/** Engines, named scripts and script views for Spring Boot. */
@NullMarked
package org.lambdajs.spring;

import org.jspecify.annotations.NullMarked;
