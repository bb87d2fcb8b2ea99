package trammel.model;

/**
 * What a problem says of itself as a whole.
 *
 * @param spatial whether its points have three coordinates
 * @param tolerance how far each distance or length may be off; 0 if they are exact
 */
public record Setting(boolean spatial, double tolerance) {
    public static final Setting PLANE = new Setting(false, 0);

    public boolean isMeasured() {
        return tolerance > 0;
    }

    /** Whether its steps are settled among all their neighbours, and its figures fitted, as a network of distances needs. */
    public boolean isFitted() {
        return spatial || isMeasured();
    }

    /** Whether a constraint is a measurement, whose {@link Constraint#miss()} need be nil only within the tolerance.  */
    public boolean measures(Constraint constraint) {
        return isMeasured()
                && (constraint.predicate().name().equals("distance")
                        || constraint.predicate().name().equals("length"));
    }
}
