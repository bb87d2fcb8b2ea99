package trammel.format.solvespace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Mutator;

/**
 * Writes a small SolveSpace file. Group 2 is a sketch in the YZ plane at x = 10, so a sketch's (u, v) is (10, u, v).
 * The planes 10000 and 30000 are the XY and ZX planes through the origin.
 */
final class Slvs {
    static final String PLANE = "80020000";

    private final StringBuilder text = new StringBuilder("±²³SolveSpaceREVa\n\n");
    private int requests = 3;
    private int constraints;

    Slvs(String groupFields) {
        item("Group", "h.v=1 type=5000 name=#references");
        item("Group", "h.v=2 type=5001 name=profile " + groupFields);
        plane(0x10000, "actPoint.x=0", "actNormal.w=1");
        plane(0x30000, "actPoint.x=0", "actNormal.w=0.5 actNormal.vx=-0.5 actNormal.vy=-0.5 actNormal.vz=-0.5");
        plane(0x80020000, "actPoint.x=10", "actNormal.w=0.5 actNormal.vx=0.5 actNormal.vy=0.5 actNormal.vz=0.5");
    }

    Slvs item(String kind, String fields) {
        for (String field : fields.strip().split(" +", -1)) {
            text.append(kind).append('.').append(field).append('\n');
        }
        text.append("Add").append(kind).append("\n\n");
        return this;
    }

    /** Draws an entity through points given as u, v. The first has handle 40000, and its points 40001 and so on. */
    Slvs draw(int type, String requestFields, double... uv) {
        int handle = ++requests << 16;
        item("Request", "h.v=%x group.v=2 workplane.v=%s %s".formatted(requests, PLANE, requestFields));
        StringBuilder fields = new StringBuilder("h.v=%x type=%s normal.v=80020002".formatted(handle, type));
        for (int i = 0; i < uv.length / 2; i++) {
            point(handle + i + 1, 10, uv[2 * i], uv[2 * i + 1]);
            fields.append(" point[%s].v=%x".formatted(i, handle + i + 1));
        }
        if (uv.length % 2 == 1) {
            item("Entity", "h.v=%x type=4000 actDistance=%s".formatted(handle + 0x40, uv[uv.length - 1]));
            fields.append(" distance.v=%x".formatted(handle + 0x40));
        }
        return item("Entity", fields.toString());
    }

    Slvs point(int handle, double x, double y, double z) {
        return item("Entity", "h.v=%x type=2001 actPoint.x=%s actPoint.y=%s actPoint.z=%s".formatted(handle, x, y, z));
    }

    /** Handles are written without their ".v", and a later field overrides the group's workplane. */
    Slvs constrain(int type, String fields) {
        return item(
                "Constraint",
                "h.v=%x type=%s group.v=2 workplane.v=%s %s"
                        .formatted(++constraints, type, PLANE, fields.replaceAll("(pt.|entity.|workplane)=", "$1.v=")));
    }

    String text() {
        return text.toString();
    }

    byte[] bytes() {
        return text().getBytes(ISO_8859_1);
    }

    ImportedSketch read() {
        ImportedSketch sketch = SolveSpaceReader.read(bytes(), "part.slvs").get(0);
        Mutator.assertParses(sketch);
        return sketch;
    }

    private void plane(int handle, String origin, String quaternion) {
        item("Entity", "h.v=%x type=10000 point[0].v=%x normal.v=%x".formatted(handle, handle + 1, handle + 2));
        item("Entity", "h.v=%x type=2000 %s".formatted(handle + 1, origin));
        item("Entity", "h.v=%x type=3000 %s".formatted(handle + 2, quaternion));
    }
}
