package trammel.narrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
    @Test
    void aNounAgreesWithItsCount() {
        assertThat(Wording.count(1, "branch")).isEqualTo("1 branch");
        assertThat(Wording.count(0, "branch")).isEqualTo("0 branches");
        assertThat(Wording.count(10_000, "sample")).isEqualTo("10,000 samples");
    }

    @Test
    void aListOfAnyLengthReadsAsASentence() {
        assertThat(Wording.listed(List.of(), 3)).isEmpty();
        assertThat(Wording.listed(List.of(1), 3)).isEqualTo("1");
        assertThat(Wording.listed(List.of(1, 2, 3), 3)).isEqualTo("1, 2 and 3");
        assertThat(Wording.listed(List.of(1, 2, 3, 4, 5), 3)).isEqualTo("1, 2, 3 and 2 more");
    }
}
