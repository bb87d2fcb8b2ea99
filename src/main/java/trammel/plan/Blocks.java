package trammel.plan;

import java.util.List;
import java.util.function.Function;
import trammel.algebra.expr.Equations;
import trammel.model.Sort;

/** The multifunctions that solve several equations for as many numbers. */
final class Blocks {
    private Blocks() {}

    static List<Multifunction> all() {
        return List.of(
                block(
                        Multifunctions.LINEAR,
                        1,
                        "the solution of linear equations",
                        List.of(),
                        system -> new ClosedBlock(system, false),
                        "its linear equations have no solution"),
                block(
                        Multifunctions.QUADRATIC,
                        2,
                        "a solution of equations of which only the last is quadratic",
                        List.of("positive orientation", "negative orientation"),
                        system -> new ClosedBlock(system, true),
                        "its quadratic equation has no real root"),
                block(
                        Multifunctions.NUMERIC,
                        Multifunction.MANY,
                        "a root of equations that have no closed form",
                        List.of("the root that continues from the sketch"),
                        NumericBlock::new,
                        "its equations have no root that continues from the sketch"));
    }

    private static Multifunction block(
            String name,
            int degree,
            String words,
            List<String> results,
            Function<Equations, Kernel> kernel,
            String failure) {
        Multifunction.Computed meaning = new Multifunction.Computed(
                step -> kernel.apply(new Equations(step.arguments(), step.names())),
                (step, in) -> step.arguments(),
                (arguments, in) -> failure);
        return new Multifunction(name, Multifunction.EQUATIONS, Sort.NUMBER, degree, words, results, meaning);
    }
}
