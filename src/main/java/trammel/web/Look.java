package trammel.web;

import trammel.format.scene.Eye;

/**
 * How the page wants its pictures laid out.
 *
 * @param scale pixels to a millimetre; 0 if it has no view yet
 * @param notes whether to show dimensions, glyphs and names
 * @param frame the number of the gesture's picture that it shows; 0 if it shows none
 * @param eye from where it shows a figure in space
 */
record Look(double scale, boolean notes, int frame, Eye eye) {
    static Look of(Form form) {
        return new Look(
                form.has("scale") ? Math.max(0, form.number("scale")) : 0,
                form.flag("notes", true),
                form.has("frame") ? form.index("frame") : 0,
                form.has("turn") ? new Eye(form.number("turn"), form.number("tilt")) : Eye.USUAL);
    }
}
