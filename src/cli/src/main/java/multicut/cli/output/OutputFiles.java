package multicut.cli.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import multicut.files.decoding.Sqlite;
import multicut.model.BadInput;

/**
 * Writes files beside their final names, and moves them there only when all are whole. A symbolic
 * link stays, and the file that it leads to is replaced.
 */
final class OutputFiles implements Closeable {
  private static final int MOST_LINKS = 40;

  private record Draft(Path named, Path target, Path draft) {}

  private final List<Draft> drafts = new ArrayList<>();

  /** The names under which the readers look for a network's tables in its folder. */
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)(.*(edges|nodes)|trips|node|link|geometry|config|demand|use_group)\\.csv");

  static void requireWritable(List<Path> files, List<Path> inputs) throws IOException {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      Path target = target(file);
      Path folder = target.getParent();
      if (folder == null
          || !Files.isDirectory(folder)
          || !Files.isWritable(folder)
          || (Files.exists(target, NOFOLLOW_LINKS) && !Files.isRegularFile(target))) {
        throw new BadInput(
            file + " cannot be written. Name a file in a folder that exists and is writable.");
      }
      if (!seen.add(folder.toRealPath().resolve(target.getFileName()))) {
        throw new BadInput(file + " is named for two outputs. Give each its own file.");
      }
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && isPartOf(input, file)) {
          throw new BadInput(file + " is an input, and would be overwritten. Name another file.");
        }
      }
      // SQLite would apply the old database's changes to the new one.
      List<Path> changes = Sqlite.pendingChanges(target);
      if (!changes.isEmpty()) {
        throw new BadInput(
            "%s is open in another program, which has changes in %s. Close it there, or name another file."
                .formatted(file, changes.get(0).getFileName()));
      }
    }
  }

  /** Where a file's links end, whether or not a file is there yet. */
  private static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** A table beside the input counts under any name that leads to it. */
  private static boolean isPartOf(Path input, Path file) throws IOException {
    Path folder = Files.isDirectory(input) ? input : input.toAbsolutePath().resolveSibling(".");
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    for (String name : names) {
      if (TABLE.matcher(name).matches()
          && Files.exists(folder.resolve(name))
          && Files.isSameFile(folder.resolve(name), file)) {
        return true;
      }
    }
    return Files.isSameFile(input, file);
  }

  void add(Path file, byte[] content) throws IOException {
    Path target = target(file);
    Path draft =
        target.resolveSibling(
            "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    drafts.add(new Draft(file, target, draft));
    // Ctrl+C runs no finally block.
    draft.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(draft)) {
      // Before the content, which may be private.
      copyAccess(target, draft);
      out.write(content);
    } catch (IOException failed) {
      throw new IOException(file + " cannot be written: " + failed.getMessage(), failed);
    }
  }

  private static void copyAccess(Path old, Path draft) throws IOException {
    var access = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (access == null || !Files.exists(old)) {
      return;
    }
    PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
    if (!before.permissions().equals(access.readAttributes().permissions())) {
      access.setPermissions(before.permissions());
    }
    try {
      access.setGroup(before.group());
      access.setOwner(before.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, so it becomes the writer's.
    }
  }

  List<Path> commit() throws IOException {
    for (Draft file : drafts) {
      Files.move(file.draft, file.target, StandardCopyOption.ATOMIC_MOVE);
    }
    return drafts.stream().map(Draft::named).toList();
  }

  @Override
  public void close() throws IOException {
    for (Draft file : drafts) {
      Files.deleteIfExists(file.draft);
    }
  }
}
