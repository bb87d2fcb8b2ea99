package trammel.format.scene;

/** The colours of pictures, each as 0xRRGGBB for light paper and for dark. */
public enum Ink {
    PAPER(0xffffff, 0x14171c),
    MAIN(0x1b2129, 0xe8ecf1),
    MUTED(0x667080, 0x9aa5b4),
    FAINT(0xc9ced6, 0x3f4754),
    FREE(0x1868d5, 0x62a8ff),
    DIMENSION(0x80562b, 0xd9b382),
    GLYPH(0x1f8068, 0x56c2a5),
    CANDIDATE(0x0f8a3c, 0x4ade80),
    RIVAL(0x8a46cf, 0xc39bf5),
    TRACE(0xd12f7a, 0xf77db4),
    REDUNDANT(0xc46a00, 0xffab3d),
    CONFLICT(0xd6201f, 0xff6b66),
    MISSHAPEN(0xe0480f, 0xff8f5e),
    HIGHLIGHT(0xffd75e, 0x7a6114);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public int light() {
        return light;
    }

    public int dark() {
        return dark;
    }
}
