package trammel.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import trammel.Figure;
import trammel.Point;
import trammel.Result;
import trammel.Sketch;

/** How long it takes to solve and diagnose a fully constrained sketch with one more distance, which is too long by a seventh. */
record AddedConflict(double seconds, String outcome) {
    /** Empty if the sketch can move, or has no two points apart. */
    static Optional<AddedConflict> in(Path file) {
        Sketch sketch = Sketch.read(file);
        Result saved = sketch.compile().solve();
        Figure figure = saved.figure();
        List<String> names = new ArrayList<>(figure.points().keySet());
        Collections.shuffle(names, new Random(file.getFileName().toString().hashCode()));
        for (int i = 1; i < names.size() && saved.diagnosis().dof() == 0; i++) {
            Point a = figure.point(names.get(0)), b = figure.point(names.get(i));
            double distance = Math.hypot(a.x() - b.x(), a.y() - b.y());
            if (distance > 1e-3) {
                return Optional.of(timed(Sketch.parse(sketch.text() + "\ndistance(" + names.get(0) + ", " + names.get(i)
                        + ", " + distance * 1.137 + ")")));
            }
        }
        return Optional.empty();
    }

    private static AddedConflict timed(Sketch sketch) {
        long start = System.nanoTime();
        Result result = sketch.compile().solve();
        String outcome =
                result.diagnosis().conflicts().isEmpty() ? result.status().name() : "named";
        return new AddedConflict((System.nanoTime() - start) / 1e9, outcome);
    }
}
