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
        assertThat(ezdxf(AUDIT, drawing(), folder))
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
    void ezdxfFindsConicsAndSplinesWhereTheyAre(@TempDir Path folder) throws Exception {
        String curves = """
        point o ~ (1, 2); point p ~ (1, 5); point q ~ (-4, 2); point a ~ (6, 2); ellipse tall(o, p, q, a, p)
        point v ~ (0, 0); point f ~ (0, 1); point b ~ (-2, 1); point c ~ (6, 9); parabola k(v, f, b, c)
        point w ~ (4, 0); point r ~ (0, 3); point d ~ (5, -2.25); point e ~ (8.5, 5.625); hyperbola h(v, w, r, d, e)
        point g ~ (4, 3); spline ring(v, w, g, r) degree 2 periodic; spline bow(w, g, r) weights (1, sqrt(0.5), 1)
        """;
        String script = """
        import sys, ezdxf
        doc = ezdxf.readfile(sys.argv[1])
        print('errors', len(doc.audit().errors))
        on = [lambda x, y: ((x - 1) / 5) ** 2 + ((y - 2) / 3) ** 2 - 1, lambda x, y: x * x - 4 * y, lambda x, y: x * x / 16 - y * y / 9 - 1,
              None, lambda x, y: x * x / 16 + y * y / 9 - 1]
        for e, level in zip(doc.modelspace(), on):
            tool = e.construction_tool()
            at = list(tool.vertices(tool.params(9)) if e.dxftype() == 'ELLIPSE' else tool.approximate(8))
            if level is None:
                flat = list(e.flattening(0.01))
                assert flat[0].isclose(flat[-1]) and all(-1e-9 < p.x < 4 + 1e-9 and -1e-9 < p.y < 3 + 1e-9 for p in flat)
            shown = [at[0], at[-1]] if level else at[:2]
            print(e.dxftype(), *('%g' % (round(n, 9) + 0) for p in shown for n in p.vec2), not level or max(abs(level(*p.vec2)) for p in at) < 1e-12)
        """;
        assertThat(ezdxf(
                        script,
                        DxfDrawing.of(
                                Sketches.builder(curves.replace("; ", "\n")).build()),
                        folder))
                .containsExactly(
                        "errors 0",
                        "ELLIPSE 6 2 1 5 True",
                        "SPLINE -2 1 6 9 True",
                        "SPLINE 5 -2.25 8.5 5.625 True",
                        "SPLINE 2 0 3.5 0.375 True",
                        "SPLINE 4 0 0 3 True");
    }

    private static List<String> ezdxf(String script, String drawing, Path folder) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", "import ezdxf")
                                        .start()
                                        .waitFor()
                                == 0,
                "needs ezdxf for " + PYTHON + " (Debian's python3-ezdxf)");
        Path file = Files.writeString(folder.resolve("drawing.dxf"), drawing);
        Process reader = new ProcessBuilder(PYTHON, "-c", script, file.toString())
                .redirectErrorStream(true)
                .start();
        return new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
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
