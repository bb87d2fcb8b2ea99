package trammel;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package uses only those before it. */
    private static final List<String> ORDER = List.of(
            "trammel.geometry",
            "trammel.proof",
            "trammel.algebra.expr",
            "trammel.algebra.linear",
            "trammel.algebra.newton",
            "trammel.algebra.roots",
            "trammel.model",
            "trammel.plan",
            "trammel.narrate",
            "trammel.format.gcs",
            "trammel.tree",
            "trammel.planner.reduce",
            "trammel.planner.build",
            "trammel.planner.rules",
            "trammel.planner",
            "trammel.follow",
            "trammel.solve",
            "trammel.analysis",
            "trammel.analysis.shape",
            "trammel.analysis.enumerate",
            "trammel.analysis.diagnose",
            "trammel.analysis.vary",
            "trammel.format",
            "trammel.explore",
            "trammel.draw",
            "trammel",
            "trammel.console",
            "trammel.web",
            "trammel.cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("trammel");

    private static int rank(JavaClass type) {
        String name = type.getPackageName();
        int own = ORDER.indexOf(name);
        return own < 0 && name.startsWith("trammel.format.") ? ORDER.indexOf("trammel.format") : own;
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(CLASSES).isNotEmpty().filteredOn(type -> rank(type) < 0).isEmpty();
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        List<String> upward = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                if (rank(dependency.getTargetClass()) > rank(type)) {
                    upward.add(dependency.getDescription());
                }
            }
        }
        assertThat(upward).isEmpty();
    }

    @Test
    void nothingOutsideTheReducerChangesAReduction() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("trammel.planner.reduce")
                .should()
                .setFieldWhere(JavaAccess.Predicates.targetOwner(
                        JavaClass.Predicates.resideInAPackage("trammel.planner.reduce")))
                .check(CLASSES);
    }

    @Test
    void everyToleranceStandsInTheGeometryPackage() throws IOException {
        Pattern threshold = Pattern.compile("(?m)^(?!\\s*(/?\\*|//))[^\"\\n]*\\de-\\d");
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getParent().endsWith("geometry")) {
                    assertThat(threshold
                                    .matcher(Files.readString(file))
                                    .results()
                                    .map(MatchResult::group))
                            .as("%s", file)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void theFormatsFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("trammel.format.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyTheFrontEndsUseTheOptionalLibraries() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("trammel.cli", "trammel.console")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.jline..")
                .check(CLASSES);
    }
}
