package trammel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import trammel.format.dxf.DxfDrawing;
import trammel.format.png.PngPicture;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.svg.SvgOutline;
import trammel.format.svg.SvgPicture;
import trammel.model.Figure;

/** The files that the page can download. A picture shows what the page does; a drawing is of the whole figure. */
final class Exports {
    private Exports() {}

    static Reply of(String format, Workspace workspace, Pictures pictures) {
        try {
            return Reply.download(
                    switch (format) {
                        case "svg" -> SvgPicture.of(pictures.present().build()).getBytes(UTF_8);
                        case "png" -> PngPicture.of(pictures.present().build());
                        case "outline" -> SvgOutline.of(solved(workspace)).getBytes(UTF_8);
                        case "dxf" -> DxfDrawing.of(solved(workspace)).getBytes(UTF_8);
                        case "gcs" -> workspace.download().getBytes(UTF_8);
                        default -> throw new Rejection(Rejection.MALFORMED, "There is no such format.");
                    });
        } catch (IOException e) {
            throw Rejection.impossible(String.valueOf(e.getMessage()));
        }
    }

    private static Scene solved(Workspace workspace) {
        Figure figure = workspace.explorer().figure();
        if (figure == null || !workspace.faults().isEmpty()) {
            throw Rejection.impossible("There is no solved figure of this text to export.");
        }
        return SceneBuilder.of(workspace.explorer().problem(), figure).build();
    }
}
