package org.lambdajs.engine.compiler.ir;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the interpreter needs to go on with one frame.
 *
 * @param registers the values of the registers that must be written, by register
 * @param constructed as in {@code Frame}
 * @param caller the frame that this one was inlined into
 */
public record FrameState(
    int pc,
    Node callee,
    Map<Integer, Node> registers,
    @Nullable Node constructed,
    @Nullable FrameState caller) {}
