package trammel.cli;

import java.util.Map;
import trammel.analysis.diagnose.Diagnosis;
import trammel.format.dxf.DxfDrawing;
import trammel.format.gcs.Redraw;
import trammel.format.png.PngPicture;
import trammel.format.scene.Role;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.space.SpaceFiles;
import trammel.format.svg.SvgOutline;
import trammel.format.svg.SvgPicture;
import trammel.model.Figure;

/**
 * A solved figure in the formats that {@code solve -o} writes.
 *
 * @param set the dimensions that the user changed
 */
record Export(Input input, Diagnosis diagnosis, Figure figure, Map<String, Double> set) {
    /** With {@code plain}, an SVG is the outline alone at true scale. */
    void write(String format, boolean plain, OutputOptions output, Streams io) {
        if ((plain || format.equals("dxf")) && figure.layout().isSpatial()) {
            throw Refusal.badInput("-o " + output.file
                    + ": a figure in space has no outline to cut; write it as .obj or .xyz, or as a picture");
        }
        switch (format) {
            case "xyz" -> output.write(io, SpaceFiles.xyz(figure, input.source()::line));
            case "obj" -> output.write(io, SpaceFiles.obj(diagnosis.problem(), figure));
            case "svg" -> output.write(io, plain ? outline(io) : SvgPicture.of(annotated()));
            case "png" -> output.write(io, out -> out.write(PngPicture.of(annotated())));
            case "dxf" -> output.write(io, DxfDrawing.of(bare()));
            case "gcs" -> output.write(io, Redraw.text(input.source(), input.problem(), figure, set));
            default -> throw new IllegalArgumentException("a figure cannot be written as " + format);
        }
    }

    private String outline(Streams io) {
        Scene scene = bare();
        if (SvgOutline.curves(scene).isEmpty()) {
            io.note(input.title() + ": warning: the outline is empty; only segments, arcs and circles are cut");
        }
        return SvgOutline.of(scene);
    }

    private Scene annotated() {
        return SceneBuilder.of(diagnosis.problem(), figure)
                .sketch()
                .free(diagnosis.moving())
                .markNames(diagnosis.distortion().names(), Role.MISSHAPEN)
                .build();
    }

    private Scene bare() {
        return SceneBuilder.of(diagnosis.problem(), figure).geometryOnly().build();
    }
}
