package org.lacuna.cli.resident;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;

/** A path as it was written, in a {@link WorkingFolder}. Its absolute form is an ordinary path. */
record PathInFolder(WorkingFolder folder, Path written) implements Path {
  private static Path plain(Path path) {
    return path instanceof PathInFolder own ? own.written : path;
  }

  private Path like(Path other) {
    return new PathInFolder(folder, other);
  }

  @Override
  public Path toAbsolutePath() {
    return folder.base.resolve(written);
  }

  @Override
  public Path toRealPath(LinkOption... options) throws IOException {
    return toAbsolutePath().toRealPath(options);
  }

  @Override
  public File toFile() {
    return toAbsolutePath().toFile();
  }

  @Override
  public URI toUri() {
    return toAbsolutePath().toUri();
  }

  @Override
  public FileSystem getFileSystem() {
    return folder;
  }

  @Override
  public boolean isAbsolute() {
    return written.isAbsolute();
  }

  @Override
  public @Nullable Path getRoot() {
    return written.getRoot();
  }

  @Override
  public @Nullable Path getFileName() {
    return written.getFileName();
  }

  @Override
  public @Nullable Path getParent() {
    Path parent = written.getParent();
    return parent == null ? null : like(parent);
  }

  @Override
  public Path resolveSibling(Path other) {
    return like(written.resolveSibling(plain(other)));
  }

  @Override
  public int getNameCount() {
    return written.getNameCount();
  }

  @Override
  public Path getName(int index) {
    return written.getName(index);
  }

  @Override
  public Path subpath(int from, int to) {
    return like(written.subpath(from, to));
  }

  @Override
  public boolean startsWith(Path other) {
    return written.startsWith(plain(other));
  }

  @Override
  public boolean endsWith(Path other) {
    return written.endsWith(plain(other));
  }

  @Override
  public Path normalize() {
    return like(written.normalize());
  }

  @Override
  public Path resolve(Path other) {
    return like(written.resolve(plain(other)));
  }

  @Override
  public Path relativize(Path other) {
    return like(written.relativize(plain(other)));
  }

  @Override
  public WatchKey register(
      WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers)
      throws IOException {
    return toAbsolutePath().register(watcher, events, modifiers);
  }

  @Override
  public int compareTo(Path other) {
    return written.compareTo(plain(other));
  }

  @Override
  public String toString() {
    return written.toString();
  }
}
