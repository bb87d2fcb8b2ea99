package trammel;

import java.util.Optional;

/** One value of a sweep, with its figure unless the branch has none there. */
public record Sample(double value, Optional<Figure> figure) {}
