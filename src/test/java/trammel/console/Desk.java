package trammel.console;

import java.util.ArrayDeque;
import java.util.Deque;
import trammel.explore.Explorer;
import trammel.explore.Problems;

/** A shell on a screen that records what is printed, and gives prepared answers. */
final class Desk implements Screen {
    final Shell shell;
    final Deque<Character> answers = new ArrayDeque<>();
    int width = 80;
    int height = 24;

    private final StringBuilder printed = new StringBuilder();

    Desk(Explorer explorer) {
        this.shell = new Shell(explorer, null, this);
    }

    Desk(String text) {
        this(Problems.open(text));
    }

    /** Runs some lines, and returns what the last one printed, with its error if it had one. */
    String type(String... lines) {
        for (String line : lines) {
            printed.setLength(0);
            String trouble = shell.run(line);
            printed.append(trouble == null ? "" : trouble + "\n");
        }
        return printed.toString();
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean isUnicode() {
        return true;
    }

    @Override
    public void print(Line line) {
        printed.append(line.text()).append('\n');
    }

    @Override
    public char ask(String question, String letters) {
        printed.append(question).append('\n');
        return answers.isEmpty() ? 0 : answers.remove();
    }

    @Override
    public boolean isAttended() {
        return true;
    }
}
