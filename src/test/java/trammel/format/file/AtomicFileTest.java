package trammel.format.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private List<String> listing() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private void assumePosix() {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs a POSIX file system");
    }

    @Test
    void createsAndReplaces() throws IOException {
        Path file = folder.resolve("my part.gcs");
        AtomicFile.write(file, "a long first text");
        AtomicFile.write(file, "größe");
        assertThat(Files.readString(file)).isEqualTo("größe");
        assertThat(listing()).containsExactly("my part.gcs");
    }

    @Test
    void aFailureLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("part.gcs"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": no space left on device");
        assertThat(file).hasContent("old");
        assertThat(listing()).containsExactly("part.gcs");
    }

    @Test
    void contentMayCloseTheStream() throws IOException {
        Path file = folder.resolve("part.gcs");
        AtomicFile.write(file, out -> {
            out.write('x');
            out.close();
        });
        assertThat(file).hasContent("x");
    }

    @Test
    void keepsPermissionsAndLinks() throws IOException {
        assumePosix();
        Path file = Files.writeString(folder.resolve("real.gcs"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.gcs"), Path.of("real.gcs"));
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void followsALinkToNothingButNotOneToItself() throws IOException {
        assumePosix();
        AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), Path.of("new.gcs")), "text");
        assertThat(folder.resolve("new.gcs")).hasContent("text");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFile.write(loop, ""))
                .hasMessageEndingWith("its symbolic links go round in a circle");
    }

    @Test
    void namesWhatIsWrongWithThePath() {
        assertThatThrownBy(() -> AtomicFile.write(folder, ""))
                .hasMessage("cannot write " + folder + ": it is a folder");
        Path missing = folder.resolve("missing");
        assertThatThrownBy(() -> AtomicFile.write(missing.resolve("x.svg"), ""))
                .hasMessageEndingWith("there is no folder " + missing);
    }
}
