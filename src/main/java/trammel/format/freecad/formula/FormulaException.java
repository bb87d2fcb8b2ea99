package trammel.format.freecad.formula;

/** A formula has no value that can be carried over. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param reason continues "the expression, which ..." */
    public FormulaException(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
