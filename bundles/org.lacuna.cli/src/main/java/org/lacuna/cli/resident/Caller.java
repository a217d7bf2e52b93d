package org.lacuna.cli.resident;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * A client as its request sees it: its streams, its folder, and whether it still wants the answer.
 */
public final class Caller {
  private static final Wire.Frame GONE = new Wire.Frame(Wire.READER_LEFT, new byte[0]);

  private final Wire wire;
  private final List<String> request;
  private final BlockingQueue<Wire.Frame> written = new LinkedBlockingQueue<>();
  private final BlockingQueue<Wire.Frame> read = new LinkedBlockingQueue<>();
  private volatile long cancelledAt;
  private volatile boolean hasAbandonedThread;

  Caller(Wire wire, List<String> request) {
    this.wire = wire;
    this.request = request;
  }

  public FileSystem folder() {
    return new WorkingFolder(Path.of(request.get(1)));
  }

  /** Whether a person is watching standard error. */
  public boolean isInteractive() {
    return Boolean.parseBoolean(request.get(2));
  }

  /** Whether standard output is a terminal. */
  public boolean hasScreen() {
    return Boolean.parseBoolean(request.get(3));
  }

  public List<String> arguments() {
    return request.subList(4, request.size());
  }

  /** By Ctrl-C, or because the client has died. */
  public boolean isCancelled() {
    return cancelledAt != 0;
  }

  /**
   * Says that the run leaves a thread behind, which may go on reading. Only the end of the process
   * stops that.
   */
  public void abandonThread() {
    hasAbandonedThread = true;
  }

  boolean hasAbandonedThread() {
    return hasAbandonedThread;
  }

  boolean isCancelledFor(Duration time) {
    return isCancelled() && System.nanoTime() - cancelledAt > time.toNanos();
  }

  void cancel() {
    cancelledAt = isCancelled() ? cancelledAt : System.nanoTime() | 1;
  }

  /** Hands on what the client sends, until it has gone. */
  void listen() {
    try {
      while (true) {
        Wire.Frame frame = wire.receive();
        if (frame.kind() == Wire.CANCEL) {
          cancel();
        } else {
          (frame.kind() == Wire.INPUT || frame.kind() == Wire.READ ? read : written).add(frame);
        }
      }
    } catch (IOException e) {
      cancel();
      written.add(GONE);
      read.add(GONE);
    }
  }

  private Wire.Frame exchange(
      byte kind, byte[] bytes, int from, int length, BlockingQueue<Wire.Frame> replies) {
    try {
      wire.send(kind, bytes, from, length);
      Wire.Frame reply = replies.take();
      if (reply.equals(GONE)) {
        replies.add(GONE);
      }
      return reply;
    } catch (IOException | InterruptedException e) {
      return GONE;
    }
  }

  public InputStream in() {
    return new SequenceInputStream(
        new Enumeration<>() {
          private boolean isOver;
          private boolean hasBegun;

          @Override
          public boolean hasMoreElements() {
            return !isOver;
          }

          /** The first is asked for before anybody reads. */
          @Override
          public InputStream nextElement() {
            if (!hasBegun) {
              hasBegun = true;
              return InputStream.nullInputStream();
            }
            Wire.Frame reply = exchange(Wire.READ, new byte[0], 0, 0, read);
            isOver = reply.kind() != Wire.INPUT || reply.bytes().length == 0;
            return reply.kind() == Wire.INPUT
                ? new ByteArrayInputStream(reply.bytes())
                : failing(reply.words().get(0));
          }
        });
  }

  private static InputStream failing(String reason) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        throw new IOException(reason);
      }
    };
  }

  public OutputStream out() {
    return stream(Wire.OUT);
  }

  public OutputStream err() {
    return stream(Wire.ERR);
  }

  private OutputStream stream(byte kind) {
    return new BufferedOutputStream(
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            if (kind == Wire.ERR) {
              wire.send(kind, bytes, from, length);
              return;
            }
            byte reply = exchange(kind, bytes, from, length, written).kind();
            if (reply == Wire.READER_LEFT) {
              throw new StandardOutput.ReaderLeft();
            }
            if (reply == Wire.FAILED) {
              throw new IOException("the client could not write");
            }
          }
        },
        1 << 16);
  }
}
