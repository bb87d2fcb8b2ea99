package trammel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import trammel.analysis.HandWrittenStrip;
import trammel.analysis.enumerate.Enumeration;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Sweep;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.solve.Solution;
import trammel.solve.Solver;

/** Walks over whole trees and along sweeps. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TreeBenchmark {
    static final int TRIANGLES = 26;
    static final long SAMPLES = 2_000_000;

    /** A file with a strip of {@link #TRIANGLES} equilateral triangles. */
    @Param("strip.gcs")
    public String strip = "";

    private Solution tree;
    private Solver leg;

    @Setup
    public void compile() throws IOException {
        tree = compile(Path.of(strip)).solution();
        leg = compile(Path.of("plans", "jansen.gcs"));
    }

    private static Solver compile(Path file) throws IOException {
        return Solver.compile(GcsReader.read(Source.of(file.toString(), Files.readString(file))));
    }

    @Benchmark
    public long stripByHand() {
        return all(HandWrittenStrip.visit(TRIANGLES, 100), 1L << TRIANGLES);
    }

    @Benchmark
    public long stripOneThread() {
        return all(Enumeration.of(tree).threads(1).visit().longValueExact(), 1L << TRIANGLES);
    }

    @Benchmark
    public long stripTwoThreads() {
        return all(Enumeration.of(tree).threads(2).visit().longValueExact(), 1L << TRIANGLES);
    }

    @Benchmark
    public long sweepOneAtATime() {
        return all(sweep().threads(1).oneAtATime().count(), SAMPLES);
    }

    @Benchmark
    public long sweepOneThread() {
        return all(sweep().threads(1).count(), SAMPLES);
    }

    @Benchmark
    public long sweepTwoThreads() {
        return all(sweep().threads(2).count(), SAMPLES);
    }

    private Sweep sweep() {
        return Sweep.of(Hold.sketch(leg, Map.of()), List.of(new Sweep.Axis("turn", 0, 360, SAMPLES)));
    }

    /** A walk that skipped some of its work would look fast. */
    private static long all(long found, long expected) {
        if (found != expected) {
            throw new IllegalStateException(found + " figures, not " + expected);
        }
        return found;
    }
}
