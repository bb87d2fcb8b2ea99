package trammel.format.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/**
 * Replaces a file all at once: whatever happens, it holds either its old content or the new. It keeps its permissions,
 * and a symbolic link to it stays a link.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes text as UTF-8; see {@link #write(Path, Content)}. */
    public static void write(Path path, String text) throws IOException {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** See {@link #write(Path, Content)}. */
    public static void write(Path path, byte[] bytes) throws IOException {
        write(path, out -> out.write(bytes));
    }

    /**
     * Writes to a temporary sibling, forces that to the disk, and moves it over the file. A device or a pipe, which
     * cannot be replaced, is written directly.
     *
     * @throws IOException with a message for the user: {@code cannot write PATH: REASON}
     */
    public static void write(Path path, Content content) throws IOException {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.WRITE))) {
                    content.writeTo(out);
                }
            } else {
                replace(followed(path), content);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + path + ": " + reason(e), e);
        }
    }

    /** The file that a path leads to, which need not exist yet. */
    private static Path followed(Path path) throws IOException {
        Path file = path;
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links go round in a circle");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException(Files.exists(folder) ? folder + " is not a folder" : "there is no folder " + folder);
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
        Path temporary = file.resolveSibling(".trammel-" + UUID.randomUUID() + ".tmp");
        Files.createFile(temporary);
        try {
            // In case Ctrl-C ends the program half way.
            removeAtExit(temporary);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                copyPermissions(file, temporary);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    @Override
                    public void close() throws IOException {
                        // Content may close what it wraps around this, but the channel is still to be forced.
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void removeAtExit(Path temporary) {
        try {
            temporary.toFile().deleteOnExit();
        } catch (IllegalStateException | UnsupportedOperationException | LinkageError e) {
            // The program is already ending, or the file is not on a disk; the write itself can go on.
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        if (!old.permissions().equals(view.readAttributes().permissions())) {
            view.setPermissions(old.permissions());
        }
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Not everyone may give a file away; it then belongs to its writer, as any new file does.
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no file can be made there";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null || reason.isEmpty()
                ? "the system gives no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
