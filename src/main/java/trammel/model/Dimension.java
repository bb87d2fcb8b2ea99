package trammel.model;

import trammel.algebra.expr.Expr;

/** A named number that depends on nothing but other dimensions, and so can be set. */
public record Dimension(String name, Expr expression, Place place) {}
