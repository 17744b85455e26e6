package org.sairod.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Ends the program quietly, as other commands end, when a pipe's reader such as head has left. */
final class StandardStream extends FileOutputStream {
  /** What a shell reports for a command that SIGPIPE has ended. Java ignores that signal. */
  private static final int BROKEN_PIPE = 141;

  StandardStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException failure) {
      if ("Broken pipe".equals(failure.getMessage())) {
        System.exit(BROKEN_PIPE);
      }
      throw failure;
    }
  }
}
