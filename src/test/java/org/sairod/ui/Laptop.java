package org.sairod.ui;

/** The small screens on which everything must be readable. */
public enum Laptop {
  SMALL(1024, 600),
  USUAL(1366, 768);

  private static final int TITLE_BAR = 30;

  /** The size of a maximised window's content. */
  final int width;

  final int height;

  Laptop(int screenWidth, int screenHeight) {
    width = screenWidth;
    height = screenHeight - TITLE_BAR;
  }
}
