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
                        "its constraints ask for lines that never cross"),
                block(
                        Multifunctions.QUADRATIC,
                        2,
                        "a solution of equations of which only the last is quadratic",
                        List.of("one way round", "the other way round"),
                        system -> new ClosedBlock(system, true),
                        "the curves that its constraints ask for do not meet"),
                block(
                        Multifunctions.NUMERIC,
                        Multifunction.MANY,
                        "a root of equations that have no closed form",
                        List.of("the one that continues from the sketch"),
                        NumericBlock::new,
                        "no position that continues from the sketch satisfies its constraints"));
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
