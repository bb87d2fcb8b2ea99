package trammel.console;

/** Where the console's output goes, and what that can show. */
interface Screen {
    int width();

    int height();

    /** Whether it has braille and box-drawing characters. */
    boolean isUnicode();

    void print(Line line);

    /** Asks for one of some letters. With nobody to ask, or no answer, it returns 0. */
    char ask(String question, String letters);

    /** Whether there is somebody to ask. */
    boolean isAttended();

    default void print(String text) {
        text.lines().forEach(line -> print(Line.of(line)));
    }
}
