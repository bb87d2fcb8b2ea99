package trammel.format.cad;

/** The most that the readers accept: well above real files, and low enough to refuse a runaway one quickly. */
public final class CadLimits {
    private static final int MEGABYTE = 1 << 20;

    /** The size of a file as it is stored. */
    public static final int FILE_BYTES = 256 * MEGABYTE;

    /** The unpacked size of one member of an archive that has to be parsed. */
    public static final int MEMBER_BYTES = 64 * MEGABYTE;

    /** How much of an archive is unpacked in search of a member. */
    public static final int ARCHIVE_BYTES = 512 * MEGABYTE;

    /** How many XML elements or records of a file are kept in memory. */
    public static final int RECORDS = 500_000;

    /** How deep XML elements, expressions and solids may nest. */
    public static final int DEPTH = 64;

    /** The largest number that a file may hold; its squares and products stay finite. */
    public static final double MAGNITUDE = 1e50;

    private CadLimits() {}

    /** Refuses a file that is empty or too large. Call it with the size on disk to refuse before reading. */
    public static void checkFileSize(long bytes, String fileName) {
        if (bytes == 0) {
            throw new CadFormatException(fileName, "the file is empty");
        }
        if (bytes > FILE_BYTES) {
            throw new CadFormatException(fileName, "the file is larger than the limit of " + megabytes(FILE_BYTES));
        }
    }

    public static String megabytes(int bytes) {
        return bytes / MEGABYTE + " MiB";
    }
}
