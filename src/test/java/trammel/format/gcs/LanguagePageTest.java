package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import trammel.model.Definition;
import trammel.model.Predicates;
import trammel.plan.Multifunctions;

class LanguagePageTest {
    private static String page() throws IOException {
        return (Files.readString(Path.of("docs", "language.md")) + Files.readString(Path.of("docs", "space.md")))
                .replace("\r", "");
    }

    @Test
    void namesEveryPredicateAndMultifunction() throws IOException {
        List<String> names = new ArrayList<>(Predicates.names());
        Multifunctions.all().forEach(function -> names.add(function.name()));
        names.remove(Definition.VALUE);
        assertThat(page()).contains(names.stream().map(name -> "`" + name + "(").toList());
    }
}
