package org.sairod.analysis.logic.syntax;

/** What the grammar reads, before its place says whether it must be a number or a formula. */
public sealed interface Expression permits Term, Formula {}
