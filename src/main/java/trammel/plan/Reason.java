package trammel.plan;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * Why a step is right. Its formula is only the lowered form of this.
 *
 * @param grounds what it uses, besides the grounds of the helper steps that it reads
 */
public record Reason(Basis basis, Grounds grounds) {
    /** The geometric rule behind a step. */
    public enum Basis {
        /** The user wrote it. */
        WRITTEN,
        /** The point is stated to be one that is placed. */
        SAME_POINT,
        /** A point from its coordinates, or a line or circle from what fixes it. */
        KNOWN_PARTS,
        /** A point at a known length along a known direction. */
        POLAR,
        /** A point where two loci meet. */
        LOCI,
        /** A length, a heading or a side, read off what is placed. */
        MEASURED,
        /** The heading of a segment or a radius, which has a length in every figure. */
        DIRECTION,
        /** The one number that a linear equation, or a combination of several, leaves. */
        LINEAR,
        /** A heading from points that lie a known distance apart across it. */
        BEARING,
        /** A point of a rigid part, carried into place with it. */
        RIGID_PART,
        /** Numbers that can only be found together. */
        BLOCK,
        /** A side or a sense that the constraints leave open. */
        CHOICE,
        /** A number that no constraint settles. */
        FREE,
        /** A long expression under a name. */
        SHORTHAND
    }

    private static final Map<Basis, Reason> BARE = new EnumMap<>(Basis.class);

    static {
        for (Basis basis : Basis.values()) {
            BARE.put(basis, new Reason(basis, Grounds.NONE));
        }
    }

    /** The reason of a step that uses nothing but its arguments. */
    public static Reason of(Basis basis) {
        return Objects.requireNonNull(BARE.get(basis));
    }
}
