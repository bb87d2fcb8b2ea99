package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.model.Place;
import trammel.model.Problem;

class SourceTest {
    private static final String CLEAN = "# Maß\nhöhe = -5\npoint é ~ (1, höhe)\nangle(xaxis, yaxis, 90°)\n";

    private static void assertReadsClean(byte[] bytes) {
        Problem problem = GcsReader.read(Source.decode("t.gcs", bytes));
        assertThat(GcsReaderTest.shape(problem, "é").drawn()).containsExactly(1, -5);
        assertThat(problem.constraints().get(0).text()).isEqualTo("angle(xaxis, yaxis, 90)");
        assertThat(problem.constraints().get(0).place().line()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsAnUnmarkedEncoding(String charset) {
        assertReadsClean(CLEAN.getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAByteOrderMark(String charset) {
        assertReadsClean(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)));
    }

    @Test
    void readsWhatPeopleType() {
        for (String text : List.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", " ;\n"),
                CLEAN.replace(' ', '\t'),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace('-', '−'),
                CLEAN.replace('(', '（').replace(',', '，'),
                CLEAN.replace("point", "POINT").replace("angle(xaxis", "Angle(XAXIS"),
                CLEAN.replace("höhe", "高さ"),
                CLEAN.replace("höhe", "ऊँचाई"),
                CLEAN.replace("é", "e\u0301"),
                CLEAN.strip())) {
            assertReadsClean(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void refusesWhatIsNotText() {
        assertThatThrownBy(() -> Source.decode("t.zip", new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0}))
                .hasMessage("t.zip: this is not a text file: it holds zero bytes");
    }

    @Test
    void quotesItsLines() {
        Source source = Source.of("t.gcs", "a\r\n\r\n点 = b\rlast");
        assertThat(source.lineCount()).isEqualTo(4);
        assertThat(List.of(source.line(1), source.line(2), source.line(4), source.line(5)))
                .containsExactly("a", "", "last", "");
        assertThat(source.excerpt(new Place(3, 5))).isEqualTo("    3 | 点 = b\n      |      ^");
        assertThat(source.excerpt(Place.NOWHERE)).isEmpty();
    }
}
