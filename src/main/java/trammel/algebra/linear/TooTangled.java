package trammel.algebra.linear;

/** A sparse elimination has filled in past what it can finish in reasonable time and memory. */
public final class TooTangled extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooTangled() {
        super("too many unknowns depend on each other");
    }
}
