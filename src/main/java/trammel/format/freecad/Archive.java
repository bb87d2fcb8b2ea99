package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;

/** The zip archive of a document. Members are streamed, and never unpacked past the limits. */
final class Archive {
    private static final String DOCUMENT = "Document.xml";

    private final byte[] file;
    private final String fileName;

    Archive(byte[] file, String fileName) {
        this.file = file;
        this.fileName = fileName;
    }

    /** The document's XML. It is measured first, so an oversized or damaged one is refused before it takes memory. */
    InputStream documentXml() {
        if (file.length < 2 || file[0] != 'P' || file[1] != 'K') {
            throw new CadFormatException(fileName, "not a FreeCAD document: it is not a zip archive");
        }
        try {
            try (Members members = new Members()) {
                if (members.next(Set.of(DOCUMENT)).isEmpty()) {
                    throw new CadFormatException(fileName, "not a FreeCAD document: the archive has no " + DOCUMENT);
                }
                members.drain(CadLimits.MEMBER_BYTES, DOCUMENT);
            }
            Members members = new Members();
            members.next(Set.of(DOCUMENT));
            return members.zip;
        } catch (IOException e) {
            throw new CadFormatException(fileName, "the archive is damaged or cut short: " + e.getMessage());
        }
    }

    byte[] bytes() {
        return file.clone();
    }

    /** The archive with its document changed. */
    byte[] withDocumentXml(UnaryOperator<byte[]> change) {
        try (InputStream xml = documentXml()) {
            return ZipSplice.replace(file, DOCUMENT, change.apply(xml.readAllBytes()));
        } catch (IOException e) {
            throw new CadFormatException(fileName, "the archive is damaged or cut short: " + e.getMessage());
        }
    }

    /** Hands over each of the named members that can be reached and is within the limit. */
    void forEachReadable(Set<String> names, BiConsumer<String, byte[]> action) {
        Set<String> wanted = new HashSet<>(names);
        try (Members members = new Members()) {
            while (!wanted.isEmpty()) {
                String name = members.next(wanted);
                if (!wanted.remove(name) || name.isEmpty()) {
                    return;
                }
                byte[] content = members.zip.readNBytes(CadLimits.MEMBER_BYTES);
                members.unpacked += content.length;
                if (content.length < CadLimits.MEMBER_BYTES) {
                    action.accept(name, content);
                }
            }
        } catch (IOException | CadFormatException unreadable) {
            // The sketches that needed the remaining members warn that these are missing.
        }
    }

    /** One pass over the archive. */
    private final class Members implements AutoCloseable {
        // The members that matter have ASCII names, and in this encoding no other name is an error.
        final ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file), ISO_8859_1);
        final byte[] buffer = new byte[1 << 16];
        long unpacked;

        /** Moves to the next member with one of these names and returns its name, or "" at the end. */
        String next(Set<String> names) throws IOException {
            while (true) {
                unpacked += drain(CadLimits.ARCHIVE_BYTES, "the archive");
                ZipEntry entry;
                try {
                    entry = zip.getNextEntry();
                } catch (IllegalArgumentException e) {
                    throw new IOException("a member has an invalid header", e);
                }
                if (entry == null || names.contains(entry.getName())) {
                    return entry == null ? "" : entry.getName();
                }
            }
        }

        /** Reads the rest of the current member and returns how long that was. */
        long drain(int limit, String what) throws IOException {
            long total = 0;
            for (int count = 0; count >= 0; count = zip.read(buffer)) {
                total += count;
                if (total > limit || unpacked + total > CadLimits.ARCHIVE_BYTES) {
                    throw new CadFormatException(
                            fileName, what + " unpacks to more than the limit of " + CadLimits.megabytes(limit));
                }
            }
            return total;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
