package trammel;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Path RECORD = Path.of("src/test/resources/trammel/api.txt");
    /** The record as it was released. It never changes. */
    private static final Path FIRST_RELEASE = Path.of("src/test/resources/trammel/api-1.0.0.txt");

    private static final Path ACTUAL = Path.of("target/api.txt");

    /** Every public type and member of the root package, one a line. */
    private static List<String> surface() {
        List<String> lines = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> location.asURI().toString().matches(".*/trammel/[^/]+"))
                .importPackages("trammel")) {
            Class<?> type = found.reflect();
            if (Modifier.isPublic(type.getModifiers())) {
                lines.add(type.toGenericString());
                Stream.of(
                                Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                                Arrays.stream(type.getFields()).map(Field::toGenericString),
                                Arrays.stream(type.getMethods())
                                        .filter(method -> method.getDeclaringClass() == type)
                                        .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                                        .map(Method::toGenericString))
                        .flatMap(members -> members.sorted())
                        .forEach(member -> lines.add(type.getName() + ": " + member));
            }
        }
        return lines.stream().map(PublicApiTest::shortened).sorted().toList();
    }

    private static String shortened(String line) {
        return line.replaceFirst("^(public .*) (trammel\\.\\S+)$", "$2: $1")
                .replaceAll("trammel\\.[\\w$]+\\.(?=\\w+(\\(|$))", "")
                .replaceAll("\\b(java(\\.[a-z]+)+|trammel)\\.(?=[A-Z])|public ", "");
    }

    @Test
    void theApiIsTheOneOnRecord() throws IOException {
        Files.write(ACTUAL, surface());

        assertThat(surface())
                .as("if the change is meant and breaks no caller, copy %s to %s", ACTUAL, RECORD)
                .containsExactlyElementsOf(Files.readAllLines(RECORD));
    }

    @Test
    void nothingOfTheFirstReleaseIsGone() throws IOException {
        assertThat(surface()).containsAll(Files.readAllLines(FIRST_RELEASE));
    }

    @Test
    void theApiShowsNoInternalTypeAndNoLibrary() {
        assertThat(surface()).isNotEmpty().noneMatch(line -> line.matches(".*\\b(trammel|org|com|picocli)\\..*"));
    }

    /** Programs catch both in one clause, which compiles only if neither extends the other. */
    @Test
    void theTwoReleasedExceptionsStayUnrelated() {
        assertThat(TrammelException.class.getSuperclass()).isEqualTo(RuntimeException.class);
    }
}
