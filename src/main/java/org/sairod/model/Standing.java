package org.sairod.model;

/**
 * All that a run's future depends on at one step: its counts, and its rules when they have read
 * them.
 */
public record Standing(State state, Policy policy) {}
