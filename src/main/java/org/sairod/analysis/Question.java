package org.sairod.analysis;

/**
 * A saved question.
 *
 * @param property its formula, in PRISM's syntax
 * @param label what to call it, or empty to go by the formula
 */
public record Question(String property, String label) {}
