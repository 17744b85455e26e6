package org.sairod.io.files;

/** How much is read from one file. */
public final class FileLimits {
  /** The largest scenario, in a file of its own or inside a picture. */
  public static final int SCENARIO_BYTES = 32 << 20;

  private FileLimits() {}
}
