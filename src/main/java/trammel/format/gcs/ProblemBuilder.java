package trammel.format.gcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.geometry.Knots;
import trammel.model.Constraint;
import trammel.model.CurveContacts;
import trammel.model.Definition;
import trammel.model.Dimension;
import trammel.model.Place;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.model.Unknown;

/** Turns well-typed statements into a problem: tells dimensions, unknowns and helpers apart, and checks values. */
final class ProblemBuilder {
    private final Syntax syntax;
    private final Source source;
    private final Faults faults;
    private final Constants constants;
    private final MeasureTable measures;
    private final List<Statement.Assignment> steps;

    /** @param steps each after those that it uses */
    ProblemBuilder(Syntax syntax, List<Statement.Assignment> steps) {
        this.syntax = syntax;
        this.source = syntax.source;
        this.faults = syntax.faults;
        this.constants = new Constants(syntax.symbols, faults);
        this.measures = new MeasureTable(faults, this::shape);
        this.steps = steps;
    }

    Problem build() {
        evaluateSteps();
        faults.throwIfAny();
        markUses();
        // Measuring an object makes its shape, after which it would pass for a part of the frame.
        List<Symbol> members = members();
        List<Dimension> dimensions = new ArrayList<>();
        List<Definition> definitions = new ArrayList<>();
        for (Statement.Assignment step : steps) {
            if (step.symbol().measure) {
                measures.define(step);
            } else if (isDimension(step.symbol())) {
                dimensions.add(dimension(step));
            } else {
                definitions.add(definition(step));
            }
        }
        List<Shape> shapes = new ArrayList<>();
        List<Unknown> unknowns = new ArrayList<>();
        for (Symbol symbol : members) {
            if (symbol.kinds == Kinds.NUMBER) {
                unknowns.add(unknown(symbol));
            } else {
                shapes.add(shape(symbol));
            }
        }
        List<Constraint> constraints = new ArrayList<>();
        Map<String, Expr> readings = new LinkedHashMap<>();
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Claim claim) {
                constraints.add(constraint(claim));
            } else if (statement instanceof Statement.Assignment step && step.symbol().measure) {
                readings.put(step.symbol().name, measures.reading(step.symbol()));
            }
        }
        faults.throwIfAny();
        try {
            return new Problem(shapes, dimensions, unknowns, constraints, definitions, readings, syntax.setting);
        } catch (ProblemException e) {
            throw faults.fatal(source.start(e.place().line()), String.valueOf(e.getMessage()), null);
        }
    }

    private static boolean isDimension(Symbol symbol) {
        return symbol.isConstant() && !symbol.isHelper();
    }

    private void evaluateSteps() {
        for (Statement.Assignment step : steps) {
            for (Operand argument : step.arguments()) {
                double value = constants.value(argument);
                if (step.isValue() && step.symbol().declaration == null) {
                    step.symbol().value = value;
                }
            }
        }
    }

    private void markUses() {
        for (Statement statement : syntax.statements) {
            mark(statement.arguments(), !(statement instanceof Statement.Assignment));
            mark(statement.numbers(), true);
        }
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (isDimension(steps.get(i).symbol()) || steps.get(i).symbol().measure) {
                mark(steps.get(i).arguments(), true);
            }
        }
    }

    private static void mark(List<Operand> operands, boolean needed) {
        for (Operand operand : operands) {
            for (MeasureCall call : operand.measures()) {
                mark(call.arguments(), true);
            }
            for (Operand.Use use : operand.uses()) {
                use.symbol().needed |= needed;
                use.symbol().feedsDefinition |= !needed;
            }
        }
    }

    /** The objects and unknowns, in the order of the text. */
    private List<Symbol> members() {
        List<Symbol> members = new ArrayList<>();
        int last = 0;
        boolean ordered = true;
        for (Symbol symbol : syntax.symbols.all()) {
            if (symbol.shape == null && !symbol.isHelper() && !symbol.isConstant() && !symbol.measure) {
                members.add(symbol);
                ordered &= symbol.offset() >= last;
                last = symbol.offset();
            }
        }
        if (!ordered) {
            members.sort(Comparator.comparingInt(Symbol::offset));
        }
        return members;
    }

    private Dimension dimension(Statement.Assignment step) {
        String name = step.symbol().name;
        if (!step.sketch().isEmpty()) {
            faults.add(step.sketch().get(0).start(), name + " is a dimension, and takes no '~'");
        }
        return new Dimension(name, step.arguments().get(0).expr(), source.place(step.start()));
    }

    private Definition definition(Statement.Assignment step) {
        List<String> names = new ArrayList<>();
        for (Symbol symbol : step.names()) {
            names.add(symbol.name);
        }
        List<Expr> arguments = new ArrayList<>();
        for (Operand argument : step.arguments()) {
            arguments.add(measures.reading(argument));
        }
        List<Double> drawn = new ArrayList<>();
        for (double number : drawn(step)) {
            drawn.add(number);
        }
        if (drawn.isEmpty() && step.function().isBlock()) {
            drawn = declaredGuesses(step);
        }
        return new Definition(
                List.copyOf(names),
                step.function().name(),
                List.copyOf(arguments),
                List.copyOf(drawn),
                source.place(step.start()),
                "");
    }

    /** A block with no sketch of its own starts from the guesses of its unknowns, if they all have one. */
    private List<Double> declaredGuesses(Statement.Assignment block) {
        List<Double> guesses = new ArrayList<>();
        for (Symbol symbol : block.names()) {
            if (symbol.declaration == null || symbol.declaration.sketch().isEmpty()) {
                return List.of();
            }
            guesses.add(drawn(symbol.declaration)[0]);
        }
        return guesses;
    }

    private double[] drawn(Statement statement) {
        double[] numbers = new double[statement.sketch().size()];
        for (int i = 0; i < numbers.length; i++) {
            Operand number = statement.sketch().get(i);
            numbers[i] = constants.bounded(number);
            for (MeasureCall call : number.measures()) {
                faults.add(
                        call.start(),
                        "a sketch can use only numbers and dimensions, and " + call.text() + " is a measure");
            }
            for (Operand.Use use : number.uses()) {
                if (!use.symbol().isConstant() && Double.isNaN(numbers[i])) {
                    faults.add(
                            use.offset(),
                            "a sketch can use only numbers and dimensions, and " + use.symbol().name + use.field()
                                    + " is neither");
                }
            }
        }
        return numbers;
    }

    private Unknown unknown(Symbol symbol) {
        double[] guess = symbol.declaration == null ? new double[0] : drawn(symbol.declaration);
        return new Unknown(symbol.name, guess.length == 0 ? Double.NaN : guess[0], source.place(symbol.offset()));
    }

    private Shape shape(Symbol symbol) {
        if (symbol.shape != null) {
            return symbol.shape;
        }
        Statement.Declaration declaration = symbol.declaration;
        List<Shape> parts = new ArrayList<>(0);
        double[] drawn = declaration == null ? new double[0] : drawn(declaration);
        if (declaration != null) {
            for (Operand part : declaration.arguments()) {
                parts.add(shape(Objects.requireNonNull(part.bare())));
            }
            if (declaration.clauses() != null) {
                symbol.shape = new Shape(
                        symbol.name,
                        declaration.clauses().build(parts, constants, faults),
                        declaration.construction(),
                        source.place(symbol.offset()));
                return symbol.shape;
            }
            if (symbol.kinds == Kinds.CIRCLE && drawn.length > 0 && drawn[drawn.length - 1] < 0) {
                faults.add(declaration.sketch().get(drawn.length - 1).start(), "a radius cannot be drawn negative");
            }
        }
        // Through one spot twice, a line has no direction, and the sketch says too little to use.
        if (symbol.kinds == Kinds.LINE && drawn.length > 0 && drawn[0] == drawn[2] && drawn[1] == drawn[3]) {
            drawn = new double[0];
        }
        boolean construction = declaration != null && declaration.construction();
        Place place = source.place(symbol.offset());
        symbol.shape = symbol.kinds == Kinds.POINT && syntax.setting.spatial()
                ? Shape.inSpace(symbol.name, drawn, construction, place)
                : new Shape(symbol.name, Kinds.only(symbol.kinds), parts, drawn, construction, place);
        return symbol.shape;
    }

    private Constraint constraint(Statement.Claim claim) {
        Predicate form = Objects.requireNonNull(Forms.of(claim.forms(), claim.arguments()));
        boolean swapped = !Forms.fits(form, claim.arguments(), false);
        List<Shape> shapes = new ArrayList<>();
        List<Expr> numbers = new ArrayList<>();
        double last = Double.NaN;
        boolean measured = false;
        for (int i = 0; i < claim.arguments().size(); i++) {
            Operand argument = claim.arguments().get(Forms.argumentAt(i, swapped));
            if (argument.kinds() == Kinds.NUMBER) {
                last = constants.bounded(argument);
                numbers.add(argument.expr());
                measured |= argument.isMeasured();
            } else {
                shapes.add(shape(Objects.requireNonNull(argument.bare())));
            }
        }
        if (form.name().equals(Predicates.FIX) && numbers.isEmpty()) {
            return fixed(form, shapes.get(0), claim);
        }
        if (form.name().equals(Predicates.PICK)
                && !(last >= 1 && last <= Integer.MAX_VALUE && last == Math.rint(last))) {
            faults.add(claim.arguments().get(1).start(), "pick needs the number of a result: 1, 2, ...");
        }
        Symbol equated = claim.equated();
        if (equated != null && equated.assignment != null && equated.isConstant() && !Double.isNaN(last)) {
            // Between two dimensions an equation could only be idle or false, so this is a slip.
            faults.add(claim.start(), syntax.already(equated, "defined", equated.assignment));
        }
        Place place = source.place(claim.start());
        Constraint constraint = measured
                ? Constraint.measuring(
                        form,
                        List.copyOf(shapes),
                        measures.of(claim.arguments()
                                .subList(shapes.size(), claim.arguments().size())),
                        place)
                : new Constraint(form, List.copyOf(shapes), List.copyOf(numbers), place);
        checkCorner(constraint, claim);
        checkCurves(constraint, claim);
        return constraint;
    }

    private void checkCurves(Constraint c, Statement.Claim claim) {
        String signature = c.predicate().signature();
        if (signature.startsWith("O") && c.shape(0).equals(c.shape(1))) {
            faults.add(claim.start(), claim.name() + " needs two different curves");
        } else if (CurveContacts.isAnywhere(c) && CurveContacts.joints(c).size() > 1) {
            faults.add(
                    claim.start(),
                    c.shape(0) + " and " + c.shape(1) + " share both ends; name the one that is meant, as in "
                            + claim.name() + "(" + c.shape(0) + ", " + c.shape(1) + ", "
                            + CurveContacts.joints(c).get(0) + ")");
        } else if (signature.endsWith("Bn")) {
            Knots knots = c.shape(1).spline().knots();
            double at = Constants.of(c.number());
            if (claim.arguments().get(2).isMeasured()) {
                faults.add(
                        claim.arguments().get(2).start(),
                        "a spline's parameter cannot be a measure; declare an unknown and state an equation");
            } else if (!knots.isPeriodic() && (at < knots.from() || at > knots.to())) {
                faults.add(
                        claim.arguments().get(2).start(),
                        "the parameter of " + c.shape(1) + " runs from " + ExprText.rounded(knots.from()) + " to "
                                + ExprText.rounded(knots.to()));
            }
        }
    }

    private void checkCorner(Constraint constraint, Statement.Claim claim) {
        double degrees = constraint.predicate().signature().equals("PPPa") ? Constants.of(constraint.number()) : 0;
        if (degrees < 0 || degrees > 180) {
            List<Shape> points = constraint.shapes();
            faults.add(
                    claim.start(),
                    "a corner measures from 0 to 180 degrees; for an angle with a sign, write angle(" + points.get(1)
                            + ", " + points.get(0) + ", " + points.get(1) + ", " + points.get(2) + ", "
                            + constraint.number().text() + ")");
        }
    }

    /** A sketch does not follow a dimension that is set, so one that is held must not seem to. */
    private Constraint fixed(Predicate asDrawn, Shape shape, Statement.Claim claim) {
        Operand argument = claim.arguments().get(0);
        Statement.Declaration declaration = Objects.requireNonNull(argument.bare()).declaration;
        Place place = source.place(claim.start());
        if (!shape.isDrawn()) {
            faults.add(
                    argument.start(),
                    "fix holds " + shape.name() + " where it was drawn, but no '~' says where all of it is");
        } else if (declaration != null && isDrawnByDimension(declaration)) {
            if (shape.kind() == Shape.Kind.POINT) {
                List<Expr> at = declaration.sketch().stream().map(Operand::expr).toList();
                return new Constraint(
                        Predicates.form(Predicates.FIX, "P" + "k".repeat(at.size())), List.of(shape), at, place);
            }
            faults.add(
                    argument.start(),
                    "the sketch of " + shape.name() + " uses a dimension; fix its points, or constrain it instead");
        }
        return new Constraint(asDrawn, List.of(shape), List.of(), place);
    }

    private static boolean isDrawnByDimension(Statement.Declaration declaration) {
        boolean found = false;
        for (Operand number : declaration.sketch()) {
            found |= !(number.expr() instanceof Expr.Constant);
        }
        for (Operand part : declaration.arguments()) {
            Statement.Declaration point = Objects.requireNonNull(part.bare()).declaration;
            found |= point != null && isDrawnByDimension(point);
        }
        return found;
    }
}
