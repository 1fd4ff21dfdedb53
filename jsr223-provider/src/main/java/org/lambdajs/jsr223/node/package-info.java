/**
 * Node's globals and built-in modules. They are scripts among this package's resources, so limits,
 * tiers and checkpoints treat them as any other. The classes here load them, and give them the few
 * primitives that a script can't write.
 *
 * <p>The scripts take globals such as {@code URL} from {@code globalThis}, because a top-level
 * {@code const { URL } = require('url')} hides the name while they load.
 */
@NullMarked
package org.lambdajs.jsr223.node;

import org.jspecify.annotations.NullMarked;
