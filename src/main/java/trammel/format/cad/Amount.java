package trammel.format.cad;

/** A numeric argument: how the text writes it, and its value in the sketch as saved. */
public record Amount(String text, double value) {
    public static Amount of(double value) {
        return new Amount(Literals.number(value), value);
    }

    public Amount plus(double constant) {
        if (constant == 0) {
            return this;
        }
        return new Amount(
                text + (constant < 0 ? " - " : " + ") + Literals.number(Math.abs(constant)), value + constant);
    }

    /** The negative of a name or a number that has no sign in its text. */
    public Amount negated() {
        return new Amount("-" + text, -value);
    }
}
