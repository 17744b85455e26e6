package org.sairod.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** What a file held when it was last read or written. It goes by content, as clocks are coarse. */
public record FileStamp(Path file, long size, long checksum) {

  public static FileStamp of(Path file, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return new FileStamp(file, content.length, checksum.getValue());
  }

  /** Whether saving would overwrite somebody else's change. A deleted file has none to lose. */
  public boolean changedOnDisk() {
    try {
      return Devices.isFile(file)
          && (Files.size(file) != size || !equals(of(file, Files.readAllBytes(file))));
    } catch (IOException unreadable) {
      return true;
    }
  }
}
