package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static trammel.cli.ManualTest.README;
import static trammel.cli.ManualTest.pages;
import static trammel.cli.ManualTest.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")([^)\"#]*)(?:#([^)]*))?[)\"]");

    @ParameterizedTest
    @MethodSource("trammel.cli.ManualTest#pages")
    void everyLinkLeadsSomewhere(Path page) {
        for (MatchResult link : LINK.matcher(text(page)).results().toList()) {
            if (link.group(1).contains("://")) {
                continue;
            }
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(text(README))
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> "](docs/" + page.getFileName() + ") |")
                        .toList());
    }

    private static List<String> anchors(Path page) {
        return text(page)
                .lines()
                .filter(line -> line.startsWith("##"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
