package org.sairod.ui.session;

/** Something to tell the user. News passes through the status line; a problem stays in a banner. */
public record Notice(String text, boolean problem) {}
