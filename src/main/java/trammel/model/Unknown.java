package trammel.model;

/** A number that the solver must find; {@code drawn} is NaN if no guess was given. */
public record Unknown(String name, double drawn, Place place) {}
