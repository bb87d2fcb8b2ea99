package trammel.format.dxf;

import java.util.Locale;
import trammel.format.scene.Decimals;
import trammel.format.scene.Xy;

/** The text of a DXF file: pairs of a group code and a value, and the handles that number its objects. */
final class Groups {
    /** The owner of what has none. */
    static final String NOBODY = "0";

    private final StringBuilder text = new StringBuilder();
    private int handles;

    Groups put(int code, String value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(code)
                .append('\n')
                .append(value)
                .append('\n');
        return this;
    }

    Groups put(int code, int value) {
        return put(code, Integer.toString(value));
    }

    Groups put(int code, double value) {
        // Readers have short line buffers, which rounding noise such as 1e-300 would overrun if written out.
        String plain = Decimals.exact(value);
        return put(code, plain.length() > 40 ? Double.toString(value) : plain);
    }

    Groups flat(int code, Xy at) {
        return put(code, at.x()).put(code + 10, at.y());
    }

    Groups position(int code, Xy at) {
        return flat(code, at).put(code + 20, 0);
    }

    Groups section(String name) {
        return put(0, "SECTION").put(2, name);
    }

    Groups endSection() {
        return put(0, "ENDSEC");
    }

    String newHandle() {
        return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
    }

    /** Starts an object, and returns its handle. */
    String object(String type, String owner) {
        String handle = newHandle();
        put(0, type).put(type.equals("DIMSTYLE") ? 105 : 5, handle).put(330, owner);
        return handle;
    }

    /** Starts something that is drawn. */
    Groups entity(String type, String owner, String layer, String subclass) {
        object(type, owner);
        return put(100, "AcDbEntity").put(8, layer).put(100, subclass);
    }

    String text() {
        return text.toString();
    }
}
