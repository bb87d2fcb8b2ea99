package trammel.format.freecad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;
import trammel.format.cad.Literals;
import trammel.format.cad.Vec;

/** Reads BREP text word by word. */
final class Words {
    private static final String PLACE = "a solid";

    private final byte[] content;
    private int at;

    Words(byte[] content) {
        this.content = content;
    }

    static CadFormatException damaged() {
        return new CadFormatException(PLACE, "it is damaged or past a limit");
    }

    static int count(String word) {
        double count = Literals.parse(word, PLACE, "a count");
        if (count < 0 || count > CadLimits.RECORDS) {
            throw damaged();
        }
        return (int) count;
    }

    String next() {
        while (at < content.length && content[at] <= ' ') {
            at++;
        }
        int start = at;
        while (at < content.length && content[at] > ' ') {
            at++;
        }
        if (at == start) {
            throw damaged();
        }
        return new String(content, start, at - start, ISO_8859_1);
    }

    /** Moves past the heading of a section and returns how many items it has. */
    int section(String heading) {
        String word = next();
        while (!word.equals(heading)) {
            word = next();
        }
        return count();
    }

    void skip(long words) {
        for (long i = 0; i < words; i++) {
            next();
        }
    }

    int count() {
        return count(next());
    }

    double number() {
        return Literals.parse(next(), PLACE, "a coordinate");
    }

    double[] numbers(int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    Vec vector() {
        return new Vec(number(), number(), number());
    }
}
