package trammel.format.gcs;

import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;

/** What the units of an expression show it to be. */
enum Measure {
    /** Made of bare numbers only. */
    PLAIN("a plain number"),
    LENGTH("a length"),
    ANGLE("an angle"),
    /** Nothing evident. */
    OPEN("a number");

    final String words;

    Measure(String words) {
        this.words = words;
    }

    /** What a number's letter in a signature stands for. */
    static Measure ofLetter(char letter) {
        return letter == 'k' ? LENGTH : letter == 'a' ? ANGLE : PLAIN;
    }

    boolean hasUnit() {
        return this == LENGTH || this == ANGLE;
    }

    /** The measure of a result; null if a length and an angle are added or compared. */
    static @Nullable Measure of(Op op, Measure a, Measure b) {
        return switch (op) {
            case ADD, SUB, MIN, MAX, MOD, HYPOT -> {
                if (a.hasUnit()) {
                    yield b.hasUnit() && a != b ? null : a;
                }
                yield b == PLAIN ? a : b;
            }
            case NEG, ABS -> a;
            case MUL -> a == PLAIN ? b : b == PLAIN ? a : OPEN;
            case DIV -> b == PLAIN ? a : OPEN;
            default -> a == PLAIN && b == PLAIN ? PLAIN : OPEN;
        };
    }
}
