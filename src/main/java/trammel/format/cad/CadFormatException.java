package trammel.format.cad;

/** A CAD file, or one sketch in it, cannot be read. The message is one printable line: the place, then the cause. */
public final class CadFormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CadFormatException(String place, String cause) {
        super(Literals.oneLine(place + ": " + cause));
    }
}
