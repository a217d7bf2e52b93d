package org.lacuna.cli.resident;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * A connection between a client and a resident, in frames of a kind, a length and so many bytes.
 */
final class Wire implements AutoCloseable {
  /** From the client, first: a request as words, or an order. */
  static final byte REQUEST = 1;

  static final byte STATUS = 2;
  static final byte STOP = 3;

  /** From the resident, first: it takes the request, or has no room for it, or is about to end. */
  static final byte TAKEN = 4;

  static final byte FULL = 5;
  static final byte ENDING = 6;

  /** From the resident: bytes for standard output, which get a reply, and for standard error. */
  static final byte OUT = 7;

  static final byte ERR = 8;
  static final byte WRITTEN = 9;
  static final byte READER_LEFT = 10;
  static final byte FAILED = 11;

  /** The resident wants standard input, and gets some bytes, or none at its end. */
  static final byte READ = 12;

  static final byte INPUT = 13;
  static final byte CANCEL = 14;
  static final byte EXIT = 15;

  static final int LARGEST = 1 << 24;

  private final SocketChannel channel;

  /** One frame. */
  record Frame(byte kind, byte[] bytes) {
    /** No argument of a program can hold a zero. */
    List<String> words() {
      return List.of(new String(bytes, StandardCharsets.UTF_8).split("\0", -1));
    }
  }

  Wire(SocketChannel channel) {
    this.channel = channel;
  }

  static Wire to(Path socket) throws IOException {
    return new Wire(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
  }

  void send(byte kind) throws IOException {
    send(kind, new byte[0], 0, 0);
  }

  void send(byte kind, List<String> words) throws IOException {
    byte[] bytes = String.join("\0", words).getBytes(StandardCharsets.UTF_8);
    send(kind, bytes, 0, bytes.length);
  }

  synchronized void send(byte kind, byte[] bytes, int from, int length) throws IOException {
    ByteBuffer frame =
        ByteBuffer.allocate(5 + length).put(kind).putInt(length).put(bytes, from, length).flip();
    while (frame.hasRemaining()) {
      channel.write(frame);
    }
  }

  Frame receive() throws IOException {
    ByteBuffer head = fill(5);
    if (head.getInt(1) < 0 || head.getInt(1) > LARGEST) {
      throw new IOException("a frame is too long");
    }
    return new Frame(head.get(0), fill(head.getInt(1)).array());
  }

  private ByteBuffer fill(int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException("the other side has gone");
      }
    }
    return buffer;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
