package trammel.format.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.format.scene.Sketches;
import trammel.format.scene.Xy;

class DxfDrawingTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String AUDIT = """
            import sys, ezdxf
            doc = ezdxf.readfile(sys.argv[1])
            audit = doc.audit()
            print('errors', len(audit.errors), 'fixes', len(audit.fixes), 'units', doc.units)
            for e in doc.modelspace():
                arc = (*e.dxf.center.vec2, e.dxf.radius, e.dxf.start_angle, e.dxf.end_angle) if e.dxftype() == 'ARC' else ()
                print(e.dxftype(), e.dxf.layer, *('%g' % n for n in arc))
            """;

    private static String drawing() {
        return DxfDrawing.of(
                Sketches.builder(Sketches.plate(1, 0) + "point mark ~ (5, 5)\nline edge ~ (0, 50) (1, 50)\n")
                        .trace("h", List.of(Xy.ZERO, new Xy(1, 1)))
                        .locus(0, 0, 3)
                        .build());
    }

    @Test
    void ezdxfReadsItAndAuditsItClean(@TempDir Path folder) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", "import ezdxf")
                                        .start()
                                        .waitFor()
                                == 0,
                "needs ezdxf for " + PYTHON + " (Debian's python3-ezdxf)");
        Path file = Files.writeString(folder.resolve("plate.dxf"), drawing());
        Process audit = new ProcessBuilder(PYTHON, "-c", AUDIT, file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(audit.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactlyInAnyOrder(
                        "errors 0 fixes 0 units 4",
                        "LINE GEOMETRY",
                        "LINE GEOMETRY",
                        "LINE GEOMETRY",
                        "LINE GEOMETRY",
                        "ARC GEOMETRY 50 30 10 0 90",
                        "CIRCLE GEOMETRY",
                        "XLINE GEOMETRY",
                        "LINE CONSTRUCTION",
                        "POINT POINTS",
                        "LWPOLYLINE TRACES");
    }

    @Test
    void keepsEveryDigit() {
        String dxf = DxfDrawing.of(Sketches.builder("circle c ~ (1000000.123456789, -0.5) 0.000001\n")
                .build());
        assertThat(dxf)
                .contains("AcDbCircle\n 10\n1000000.123456789\n 20\n-0.5\n 30\n0\n 40\n0.000001\n")
                .endsWith("EOF\n");
    }

    @Test
    void anArcWhoseEndsMeetIsACircle() {
        String dxf =
                DxfDrawing.of(Sketches.builder("point o ~ (0, 0)\npoint a ~ (1, 0)\npoint b ~ (1, 0)\narc k(o, a, b)\n")
                        .build());
        assertThat(dxf).contains("\nCIRCLE\n").doesNotContain("\nARC\n");
    }
}
