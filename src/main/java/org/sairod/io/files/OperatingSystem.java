package org.sairod.io.files;

/**
 * The system that the program runs on. Each decision takes one, so any system can test them all.
 */
public enum OperatingSystem {
  LINUX,
  MAC,
  WINDOWS;

  public static OperatingSystem current() {
    return named(System.getProperty("os.name", ""));
  }

  /** Other kinds of Unix count as Linux. */
  public static OperatingSystem named(String name) {
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    return name.startsWith("Mac") ? MAC : LINUX;
  }
}
