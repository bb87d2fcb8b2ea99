package trammel.web;

/**
 * How the page wants its pictures laid out.
 *
 * @param scale pixels to a millimetre; 0 if it has no view yet
 * @param notes whether to show dimensions, glyphs and names
 */
record Look(double scale, boolean notes) {
    static Look of(Form form) {
        return new Look(form.has("scale") ? Math.max(0, form.number("scale")) : 0, form.flag("notes", true));
    }
}
