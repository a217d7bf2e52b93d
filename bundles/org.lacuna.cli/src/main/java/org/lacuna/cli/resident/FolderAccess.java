package org.lacuna.cli.resident;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Does to a {@link PathInFolder} what the system does to its absolute form. */
final class FolderAccess extends FileSystemProvider {
  private final FileSystemProvider real = FileSystems.getDefault().provider();

  @Override
  public String getScheme() {
    return real.getScheme();
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> environment) throws IOException {
    return real.newFileSystem(uri, environment);
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    return real.getFileSystem(uri);
  }

  @Override
  public Path getPath(URI uri) {
    return real.getPath(uri);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return real.newByteChannel(path.toAbsolutePath(), options, attributes);
  }

  @Override
  public FileChannel newFileChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return real.newFileChannel(path.toAbsolutePath(), options, attributes);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> all = real.newDirectoryStream(folder.toAbsolutePath(), filter)) {
      all.forEach(entry -> entries.add(folder.resolve(String.valueOf(entry.getFileName()))));
    }
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return entries.iterator();
      }

      @Override
      public void close() {
        // All has been read.
      }
    };
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    real.createDirectory(folder.toAbsolutePath(), attributes);
  }

  @Override
  public void delete(Path path) throws IOException {
    real.delete(path.toAbsolutePath());
  }

  @Override
  public void copy(Path source, Path target, CopyOption... options) throws IOException {
    real.copy(source.toAbsolutePath(), target.toAbsolutePath(), options);
  }

  @Override
  public void move(Path source, Path target, CopyOption... options) throws IOException {
    real.move(source.toAbsolutePath(), target.toAbsolutePath(), options);
  }

  @Override
  public boolean isSameFile(Path first, Path second) throws IOException {
    return real.isSameFile(first.toAbsolutePath(), second.toAbsolutePath());
  }

  @Override
  public boolean isHidden(Path path) throws IOException {
    return real.isHidden(path.toAbsolutePath());
  }

  @Override
  public FileStore getFileStore(Path path) throws IOException {
    return real.getFileStore(path.toAbsolutePath());
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    real.checkAccess(path.toAbsolutePath(), modes);
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    return real.getFileAttributeView(path.toAbsolutePath(), type, options);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    return real.readAttributes(path.toAbsolutePath(), type, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
      throws IOException {
    return real.readAttributes(path.toAbsolutePath(), names, options);
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options)
      throws IOException {
    real.setAttribute(path.toAbsolutePath(), name, value, options);
  }
}
