package trammel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import trammel.format.cad.CadDocument.Written;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Unwritable;
import trammel.format.dxf.DxfDrawing;
import trammel.format.input.InputException;
import trammel.format.input.WriteBack;
import trammel.format.png.PngPicture;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.svg.SvgOutline;
import trammel.format.svg.SvgPicture;
import trammel.model.Figure;

/** The files that the page can download. A picture shows what the page does; a drawing is of the whole figure. */
final class Exports {
    private Exports() {}

    static Reply of(String format, Workspace workspace, Pictures pictures, Look look) {
        try {
            return Reply.download(
                    switch (format) {
                        case "svg" ->
                            SvgPicture.of(pictures.present().from(look.eye()).build())
                                    .getBytes(UTF_8);
                        case "png" ->
                            PngPicture.of(pictures.present().from(look.eye()).build());
                        case "outline" -> SvgOutline.of(solved(workspace)).getBytes(UTF_8);
                        case "dxf" -> DxfDrawing.of(solved(workspace)).getBytes(UTF_8);
                        case "gcs" -> workspace.download().getBytes(UTF_8);
                        case "FCStd", "slvs" -> document(workspace, format).bytes();
                        case "notes" ->
                            String.join(
                                            "; ",
                                            document(
                                                            workspace,
                                                            workspace.subject().cadFormat())
                                                    .notes())
                                    .getBytes(UTF_8);
                        default -> throw new Rejection(Rejection.MALFORMED, "There is no such format.");
                    });
        } catch (IOException e) {
            throw Rejection.impossible(String.valueOf(e.getMessage()));
        }
    }

    /** The CAD document as it is on disk now, with the figure and the values of the page. */
    private static Written document(Workspace workspace, String format) {
        Subject.Document document = workspace.subject().document();
        if (document == null || !document.format().equals(format)) {
            throw Rejection.impossible("This sketch does not come from such a file.");
        }
        if (workspace.clashes()) {
            throw Rejection.impossible("Not exported: the document has changed on disk. Reload it first.");
        }
        try {
            return WriteBack.of(document.sketch().get(), workspace.explorer().problem(), figure(workspace));
        } catch (Unwritable | InputException | CadFormatException why) {
            throw Rejection.impossible("Not exported: " + why.getMessage());
        }
    }

    private static Scene solved(Workspace workspace) {
        if (workspace.explorer().problem().setting().spatial()) {
            throw Rejection.impossible("A figure in space has no outline to cut.");
        }
        return SceneBuilder.of(workspace.explorer().problem(), figure(workspace))
                .build();
    }

    private static Figure figure(Workspace workspace) {
        Figure figure = workspace.explorer().figure();
        if (figure == null || !workspace.faults().isEmpty()) {
            throw Rejection.impossible("There is no solved figure of this text to export.");
        }
        return figure;
    }
}
