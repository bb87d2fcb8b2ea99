package trammel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import trammel.Diagnosis;
import trammel.Plan;
import trammel.Result;
import trammel.Sketch;
import trammel.benchmark.Corpus.Job;

/**
 * Real sketches, through the public API. Each call takes the next job of a list, so the sampled times are spread as the
 * jobs' are.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 5)
@Measurement(iterations = 3, time = 4)
public class SketchBenchmark {
    /** A file with one job a line. */
    @Param("jobs.tsv")
    public String list = "";

    private final List<Job> jobs = new ArrayList<>();
    private final List<Sketch> sketches = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private final List<Double> saved = new ArrayList<>();
    private int next;

    @Setup
    public void read() throws IOException {
        Map<Path, Sketch> read = new HashMap<>();
        Map<Path, Plan> compiled = new HashMap<>();
        for (String line : Files.readAllLines(Path.of(list))) {
            Job job = Job.parse(line);
            Sketch sketch = read.computeIfAbsent(job.file(), Sketch::read);
            jobs.add(job);
            saved.add(sketch.dimensions().get(job.name()));
            sketches.add(sketch);
            plans.add(compiled.computeIfAbsent(job.file(), file -> sketch.compile()));
        }
    }

    /** Moves on to the next sketch and solves it as saved, untimed, as a peer has just built its own. */
    @State(Scope.Thread)
    public static class Warm {
        private int next;
        private Plan plan;
        private Job job;

        @Setup(Level.Invocation)
        public void open(SketchBenchmark all) {
            next = (next + 1) % all.jobs.size();
            plan = all.plans.get(next);
            job = all.jobs.get(next);
            plan.solve(job.name(), all.saved.get(next));
        }
    }

    /** Includes the check of every constraint. */
    @Benchmark
    public Object edit(Warm opened) {
        return opened.plan.solve(opened.job.name(), opened.job.value()).figure();
    }

    /** The same on a sketch that has long left the processor's caches. */
    @Benchmark
    public Object editUncached() {
        next = (next + 1) % jobs.size();

        return plans.get(next)
                .solve(jobs.get(next).name(), jobs.get(next).value())
                .figure();
    }

    /** Everything that an answer of {@code solve --json} holds. On two cores, Java takes most of a minute to optimise it. */
    @Benchmark
    @Warmup(iterations = 12, time = 5)
    @Measurement(iterations = 5, time = 4)
    public Object compile() {
        next = (next + 1) % jobs.size();
        Result result = sketches.get(next).compile().solve();
        Diagnosis diagnosis = result.diagnosis();
        return List.of(
                result.figure(), diagnosis.dof(), diagnosis.gauge(), diagnosis.redundant(), diagnosis.conflicts());
    }
}
