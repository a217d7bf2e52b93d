package org.lacuna.cli.resident;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output, which tells a reader that has had enough, as {@code head} does, from a write
 * that fails.
 */
public final class StandardOutput extends OutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  /** The program at the other end of the pipe has closed it. That is no failure. */
  public static final class ReaderLeft extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      if (isPipe(e)) {
        throw new ReaderLeft();
      }
      throw e;
    }
  }

  /**
   * The system's message may be in any language, so the type of the file decides where it can be
   * had.
   */
  private static boolean isPipe(IOException failure) {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return String.valueOf(failure.getMessage()).contains("pipe");
    }
  }
}
