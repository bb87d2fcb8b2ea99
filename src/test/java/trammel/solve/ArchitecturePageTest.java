package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Place;
import trammel.model.Predicate;
import trammel.model.Problem;
import trammel.plan.Multifunction;

/** The page's two recipes compile where it says to put them, and work. */
class ArchitecturePageTest {
    @TempDir
    Path folder;

    private Object build(int index, Class<?> neighbour, String staticImport) throws Exception {
        String page = Files.readString(Path.of("docs", "architecture.md"));
        String recipe = page.split("```java", -1)[index + 1].split("```", -1)[0];
        Path source = Files.writeString(
                folder.resolve("Recipe.java"),
                "package " + neighbour.getPackageName()
                        + "; import static " + staticImport
                        + "; import java.util.List; import trammel.algebra.expr.*; import trammel.model.*;"
                        + " public class Recipe { public static Object get() { return " + recipe + "; } }");
        String path = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", path, source.toString()))
                .isZero();
        Class<?> compiled = MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup())
                .defineClass(Files.readAllBytes(folder.resolve("Recipe.class")));
        return compiled.getMethod("get").invoke(null);
    }

    @Test
    void aNewConstraintIsSolvedFromItsConditionsAlone() throws Exception {
        Predicate area = (Predicate) build(0, Predicate.class, "trammel.model.Condition.length");
        Problem loose = Solved.of("point a ~ (0, 0); point b ~ (4, 0); point c ~ (0, 1); fix(a); fix(b); on(c, yaxis)")
                .solver()
                .problem();
        List<Constraint> constraints = new ArrayList<>(loose.constraints());
        constraints.add(new Constraint(area, loose.shapes(), List.of(Expr.of(6)), Place.NOWHERE));
        Solution solution = Solver.compile(loose.withConstraints(constraints)).solution();
        assertThat(solution.figure().value("c.y")).isCloseTo(3, within(1e-12));
        assertThat(solution.plan().numericSteps()).isEmpty();
    }

    @Test
    void aNewMultifunctionIsAFormula() throws Exception {
        Multifunction halfway = (Multifunction) build(1, Multifunction.class, "trammel.plan.Formulas.of");
        Multifunction.Operands points =
                new Multifunction.Operands(List.of(Expr.of(0), Expr.of(2), Expr.of(6), Expr.of(8)));
        assertThat(((Multifunction.Formula) halfway.meaning()).result().apply(points))
                .containsExactly(Expr.of(3), Expr.of(5));
    }
}
