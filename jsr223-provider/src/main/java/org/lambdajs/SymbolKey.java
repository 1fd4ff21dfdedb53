package org.lambdajs;

/** A script's symbol. Keys of the same symbol are equal. Only the engine implements this. */
public interface SymbolKey {}
