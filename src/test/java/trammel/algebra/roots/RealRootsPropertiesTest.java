package trammel.algebra.roots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import trammel.algebra.expr.Equations;

/** Random systems with a planted root, against Newton's method from many starts. */
class RealRootsPropertiesTest {
    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void findsEveryFigureOfALinkage(@ForAll int seed, @ForAll @IntRange(min = 1, max = 5) int points) {
        assertFindsAll(PlantedSystem.linkage(seed, points, 1, 0));
    }

    @Property(tries = 2, seed = "2", shrinking = ShrinkingMode.OFF)
    void findsEveryFigureOfSevenPoints(@ForAll int seed) {
        assertFindsAll(PlantedSystem.linkage(seed, 7, 1, 0));
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void findsEveryFigureWithUnknownHeadingsAndRadii(@ForAll int seed, @ForAll @IntRange(min = 1, max = 3) int points) {
        assertFindsAll(PlantedSystem.mixed(seed, points, 1, 0));
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void scalingAndShiftingKeepTheCount(@ForAll int seed, @ForAll @IntRange(min = -6, max = 6) int exponent) {
        double scale = Math.pow(10, exponent);
        PlantedSystem moved = PlantedSystem.mixed(seed, 2, scale, Math.min(1e6, 1e6 * scale));
        RealRoots.Found found = moved.search();
        assertThat(found.certainty().doubt()).isNull();
        assertThat(found.roots())
                .hasSameSizeAs(PlantedSystem.mixed(seed, 2, 1, 0).search().roots());
        assertThat(moved.isAmong(moved.planted(), found.roots())).isTrue();
    }

    @Property(tries = 150, seed = "6", shrinking = ShrinkingMode.OFF)
    void theMultipleRootsOfALinkageCountOnce(@ForAll int seed) {
        PlantedSystem system = PlantedSystem.onGrid(seed, 3);
        RealRoots.Found found = system.search();
        List<double[]> roots = found.roots();
        for (int i = 0; i < roots.size(); i++) {
            assertThat(system.isAmong(roots.get(i), roots.subList(0, i), 3e-3)).isFalse();
        }
        if (found.certainty().doubt() == null) {
            assertThat(system.isAmong(system.planted(), roots, 3e-3)).isTrue();
        } else {
            assertThat(found.certainty().because()).contains("continuum");
        }
    }

    @Property(tries = 3, seed = "5", shrinking = ShrinkingMode.OFF)
    void theSameSystemGivesTheSameBits(@ForAll int seed) {
        assertThat(PlantedSystem.mixed(seed, 3, 1, 0).search().roots())
                .isNotEmpty()
                .containsExactlyElementsOf(
                        PlantedSystem.mixed(seed, 3, 1, 0).search().roots());
    }

    private static void assertFindsAll(PlantedSystem system) {
        RealRoots.Found found = system.search();
        List<double[]> roots = found.roots();
        assertThat(found.certainty().doubt()).isNull();
        assertThat(system.isAmong(system.planted(), roots)).isTrue();
        assertThat(system.bruteForce(300)).allMatch(x -> system.isAmong(x, roots));
        Equations.Workspace workspace = system.workspace();
        for (int i = 0; i < roots.size(); i++) {
            assertThat(system.isAmong(roots.get(i), roots.subList(0, i))).isFalse();
            workspace.evaluate(roots.get(i));
            double size = 1 + ComplexVectors.norm(roots.get(i));
            for (int row = 0; row < workspace.equations().rows(); row++) {
                assertThat(Math.abs(workspace.residual(row))).isLessThan(1e-14 * size * size);
            }
        }
    }
}
