package org.lacuna.cli.resident;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The folder with a user's residents, which nobody else may open. */
public final class Sockets {
  static final String ENDING = ".socket";

  private Sockets() {}

  /** It is made if it is not there. The exception says why one that is there cannot be trusted. */
  public static Path folder() throws IOException {
    String runtime = System.getenv("XDG_RUNTIME_DIR");
    String parent =
        runtime != null && !runtime.isEmpty()
            ? runtime
            : System.getenv().getOrDefault("TMPDIR", "/tmp");
    return checked(
        Path.of(parent, "lacuna-".concat(System.getProperty("user.name"))).toAbsolutePath());
  }

  static Path checked(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      throw new IOException("this system cannot keep a folder to one user");
    }
    Set<PosixFilePermission> own = PosixFilePermissions.fromString("rwx------");
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(own));
    }
    PosixFileAttributes found =
        Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    // A user without a name is not the superuser, and so can write in such a folder only as its
    // owner.
    String user = System.getProperty("user.name");
    if (!found.isDirectory()
        || !(user.equals("?") ? Files.isWritable(folder) : found.owner().getName().equals(user))) {
      throw new IOException(
          folder
              + " belongs to someone else, or is a link; set XDG_RUNTIME_DIR to a folder of your own");
    }
    if (!found.permissions().equals(own)) {
      throw new IOException(folder + " can be opened by others; remove it, or run chmod 700 on it");
    }
    return folder;
  }

  /**
   * What each resident in the folder says of itself. With {@code stop}, each has ended by the time
   * this returns.
   */
  public static List<Resident.Status> ask(Path folder, boolean stop) throws IOException {
    List<Resident.Status> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path socket : files.filter(file -> file.toString().endsWith(ENDING)).sorted().toList()) {
        ask(socket, stop ? Wire.STOP : Wire.STATUS).ifPresent(all::add);
      }
    }
    return all;
  }

  private static Optional<Resident.Status> ask(Path socket, byte order) {
    try (Wire wire = Wire.to(socket)) {
      wire.send(order);
      Resident.Status status = Resident.Status.of(wire.receive().words());
      if (order == Wire.STOP) {
        wire.receive();
      }
      return Optional.of(status);
    } catch (IOException e) {
      return Optional.empty(); // One that was killed has left its socket behind.
    }
  }
}
