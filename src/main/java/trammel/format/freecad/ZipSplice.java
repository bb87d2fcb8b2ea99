package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import trammel.format.cad.Unwritable;

/**
 * Replaces one member of a zip archive, and copies all else byte for byte. The JDK's writer would pack every member
 * anew, and puts sizes after the data, where FreeCAD does not look for them.
 */
final class ZipSplice {
    // The places of the fields in a member's own header. Its record in the directory has them two bytes later.
    private static final int VERSION = 4, FLAGS = 6, METHOD = 8, CHECKSUM = 14, PACKED = 18, UNPACKED = 22;
    private static final int NAME_LENGTH = 26, EXTRA_LENGTH = 28, HEADER = 30, SHIFT = 2;

    // The further fields of a record, and those of the directory's end.
    private static final int COMMENT_LENGTH = 32, OFFSET = 42, RECORD = 46;
    private static final int COUNT = 10, DIRECTORY_SIZE = 12, DIRECTORY_OFFSET = 16, END_COMMENT_LENGTH = 20, END = 22;
    private static final int HEADER_MARK = 0x04034b50, RECORD_MARK = 0x02014b50, END_MARK = 0x06054b50;
    private static final int SIZES_FOLLOW = 8;
    private static final short DEFLATING_VERSION = 20;

    private final byte[] file;
    private final ByteBuffer old;

    private ZipSplice(byte[] file) {
        this.file = file;
        this.old = fields(file);
    }

    static byte[] replace(byte[] file, String member, byte[] content) {
        try {
            return new ZipSplice(file).replace(member, content);
        } catch (IndexOutOfBoundsException | IllegalArgumentException pastTheEnd) {
            throw damaged();
        }
    }

    private byte[] replace(String member, byte[] content) {
        int end = end();
        int directory = old.getInt(end + DIRECTORY_OFFSET);
        List<Integer> records = records(directory, end);
        int record = records.stream()
                .filter(at -> new String(file, at + RECORD, half(at + SHIFT + NAME_LENGTH), ISO_8859_1).equals(member))
                .findFirst()
                .orElseThrow(ZipSplice::damaged);
        int start = old.getInt(record + OFFSET);
        if (old.getInt(start) != HEADER_MARK) {
            throw damaged();
        }
        int data = start + HEADER + half(start + NAME_LENGTH) + half(start + EXTRA_LENGTH);
        int next = records.stream()
                .mapToInt(at -> old.getInt(at + OFFSET))
                .filter(offset -> offset > start)
                .min()
                .orElse(directory);
        byte[] packed = deflate(content);
        int growth = data + packed.length - next;
        byte[] bytes = Arrays.copyOf(file, file.length + growth);
        ByteBuffer result = fields(bytes);
        result.put(data, packed).put(next + growth, file, next, file.length - next);
        describe(result, start, content, packed);
        describe(result, record + growth + SHIFT, content, packed);
        for (int at : records) {
            int offset = old.getInt(at + OFFSET);
            result.putInt(at + growth + OFFSET, offset > start ? offset + growth : offset);
        }
        result.putInt(end + growth + DIRECTORY_OFFSET, directory + growth);
        return bytes;
    }

    private int end() {
        int at = file.length - END;
        while (old.getInt(at) != END_MARK || at + END + half(at + END_COMMENT_LENGTH) > file.length) {
            at--;
        }
        return at;
    }

    private List<Integer> records(int directory, int end) {
        List<Integer> records = new ArrayList<>();
        int at = directory;
        while (old.getInt(at) == RECORD_MARK) {
            records.add(at);
            at += RECORD + half(at + SHIFT + NAME_LENGTH) + half(at + SHIFT + EXTRA_LENGTH) + half(at + COMMENT_LENGTH);
        }
        if (at != end || records.size() != half(end + COUNT) || at - directory != old.getInt(end + DIRECTORY_SIZE)) {
            throw damaged();
        }
        return records;
    }

    private static void describe(ByteBuffer zip, int header, byte[] content, byte[] packed) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        zip.putShort(header + VERSION, DEFLATING_VERSION)
                .putShort(header + FLAGS, (short) (zip.getShort(header + FLAGS) & ~SIZES_FOLLOW))
                .putShort(header + METHOD, (short) Deflater.DEFLATED)
                .putInt(header + CHECKSUM, (int) checksum.getValue())
                .putInt(header + PACKED, packed.length)
                .putInt(header + UNPACKED, content.length);
    }

    private static byte[] deflate(byte[] content) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        deflater.setInput(content);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private int half(int at) {
        return Short.toUnsignedInt(old.getShort(at));
    }

    private static ByteBuffer fields(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Unwritable damaged() {
        return new Unwritable("the directory of its archive is damaged, or not of the kind that FreeCAD writes");
    }
}
