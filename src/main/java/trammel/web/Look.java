package trammel.web;

/**
 * How the page wants its pictures laid out.
 *
 * @param scale pixels to a millimetre; 0 if it has no view yet
 * @param notes whether to show dimensions, glyphs and names
 * @param frame the number of the gesture's picture that it shows; 0 if it shows none
 */
record Look(double scale, boolean notes, int frame) {
    static Look of(Form form) {
        return new Look(
                form.has("scale") ? Math.max(0, form.number("scale")) : 0,
                form.flag("notes", true),
                form.has("frame") ? form.index("frame") : 0);
    }
}
