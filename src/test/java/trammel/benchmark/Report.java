package trammel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.Statistics;
import trammel.benchmark.Corpus.Job;

/** Runs the benchmarks and the peers one after another, and prints the figures of docs/performance.md. */
public final class Report {
    private static final Path SCRATCH = Path.of("target", "benchmark").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path corpus;
    private final Path tools;

    private Report(Path corpus, Path tools) {
        this.corpus = corpus.toAbsolutePath();
        this.tools = tools.toAbsolutePath();
    }

    /** Takes the folder of sketches, the folder with the peers and the generator, and the parts to run. */
    public static void main(String[] arguments) throws Exception {
        Files.createDirectories(SCRATCH);
        Report report = new Report(Path.of(arguments[0]), Path.of(arguments[1]));
        for (String part : arguments[2].split(",", -1)) {
            switch (part) {
                case "planegcs" -> report.planegcs();
                case "sketches" -> report.sketches();
                case "conflicts" -> report.conflicts();
                case "trees" -> report.trees();
                case "scale" -> report.scale();
                case "backbones" -> report.backbones();
                case "start" -> start();
                default ->
                    throw new IllegalArgumentException(
                            "the parts are planegcs, sketches, conflicts, trees, scale, backbones and start");
            }
        }
    }

    private void planegcs() throws Exception {
        List<Job> jobs = Corpus.jobs(corpus);
        Map<Job, Double> times = Peer.times(tools.resolve("peer-planegcs"), jobs, SCRATCH);
        List<Job> edits = jobs.stream().filter(job -> !job.name().isEmpty()).toList();
        compare("edit", "planegcs", edits, times);
        compare("editUncached", "planegcs", edits, times);
        compare(
                "compile",
                "planegcs",
                jobs.stream().filter(job -> job.name().isEmpty()).toList(),
                times);
    }

    private void conflicts() throws IOException {
        List<AddedConflict> all = Corpus.jobs(corpus).stream()
                .filter(job -> job.name().isEmpty())
                .map(job -> AddedConflict.in(job.file()))
                .flatMap(Optional::stream)
                .toList();
        double[] seconds = all.stream().mapToDouble(AddedConflict::seconds).toArray();
        print(
                "conflicts, %d sketches: median %.3f s, 99th percentile %.2f s, longest %.1f s, %d over 2 s; %s",
                all.size(),
                percentile(seconds, 50),
                percentile(seconds, 99),
                Arrays.stream(seconds).max().orElse(0),
                Arrays.stream(seconds).filter(each -> each > 2).count(),
                all.stream()
                        .collect(Collectors.groupingBy(AddedConflict::outcome, TreeMap::new, Collectors.counting())));
    }

    private void sketches() throws Exception {
        List<Job> jobs = Corpus.jobs(corpus);
        List<Job> saved = jobs.stream().filter(job -> job.name().isEmpty()).toList();
        Map<Job, Double> freecad = Peer.times(tools.resolve("peer-freecad"), jobs, SCRATCH);
        // Both peers get the sketches that FreeCAD accepts, so that their times can be compared.
        Set<Path> accepted =
                saved.stream().filter(freecad::containsKey).map(Job::file).collect(Collectors.toSet());
        List<Job> edits = jobs.stream().filter(job -> !job.name().isEmpty()).toList();
        List<Job> common =
                edits.stream().filter(job -> accepted.contains(job.file())).toList();
        compare("edit", "FreeCAD", common, freecad);
        compare("editUncached", "FreeCAD", common, freecad);
        compare("edit", "SolveSpace", common, Peer.times(tools.resolve("peer-solvespace"), common, SCRATCH));
        compare("compile", "FreeCAD", saved, freecad);
    }

    private static void compare(String work, String peer, List<Job> jobs, Map<Job, Double> times) throws Exception {
        List<Job> solved = jobs.stream().filter(times::containsKey).toList();
        double[] theirs = solved.stream().mapToDouble(times::get).toArray();
        Statistics ours = sample(work, solved);
        for (int rank : new int[] {50, 99}) {
            double own = ours.getPercentile(rank);
            double other = percentile(theirs, rank);
            print(
                    "%s, the %d that %s solves, percentile %d: %.2f us against %.0f us, %.1fx",
                    work, solved.size(), peer, rank, own, other, other / own);
        }
    }

    private static Statistics sample(String work, List<Job> jobs) throws IOException, RunnerException {
        List<String> lines = new ArrayList<>(jobs.stream().map(Job::line).toList());
        Collections.shuffle(lines, new Random(1));
        Path list = Files.write(SCRATCH.resolve("jobs.tsv"), lines);
        return run("SketchBenchmark." + work, new OptionsBuilder().param("list", list.toString()))
                .getPrimaryResult()
                .getStatistics();
    }

    private static RunResult run(String benchmark, ChainedOptionsBuilder options) throws RunnerException {
        String log = SCRATCH.resolve(benchmark + ".txt").toString();
        return new Runner(options.include(benchmark + "$")
                        .shouldFailOnError(true)
                        .output(log)
                        .build())
                .runSingle();
    }

    private void trees() throws Exception {
        String strip = generate("strip", TreeBenchmark.TRIANGLES).toString();
        for (String work : List.of(
                "stripByHand",
                "stripOneThread",
                "stripTwoThreads",
                "sweepOneAtATime",
                "sweepOneThread",
                "sweepTwoThreads")) {
            RunResult result = run(
                    "TreeBenchmark." + work,
                    new OptionsBuilder().param("strip", strip).addProfiler(GCProfiler.class));
            double bytes =
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
            print(
                    "%s: %.0f ms (+- %.0f), %.0f bytes allocated in all",
                    work,
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError(),
                    bytes);
        }
    }

    private void scale() throws Exception {
        WholeProcess.measure(1, "./trammel", "--version");
        for (String kind : List.of("strip", "stairs", "truss")) {
            for (int size : new int[] {1000, 10_000, 100_000}) {
                String file = generate(kind, size).toString();
                WholeProcess run =
                        WholeProcess.measure(3, "env", "JAVA_OPTS=-Xmx1g", "./trammel", "solve", "--json", file);
                print("%s %d: %.2f s, %.0f MB", kind, size, run.seconds(), run.megabytes());
            }
        }
    }

    private void backbones() throws Exception {
        WholeProcess.measure(1, "./trammel", "--version");
        List<Path> lists = new ArrayList<>();
        try (Stream<Path> files = Files.list(corpus.resolveSibling("molecules"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".nmr"))
                    .sorted()
                    .toList()) {
                lists.add(Backbones.shuffled(file, SCRATCH));
            }
        }
        lists.add(Backbones.generated(2900, SCRATCH));
        for (Path list : lists) {
            WholeProcess run = WholeProcess.measure(5, "./trammel", "solve", "--json", list.toString());
            print(
                    "%s, %d distances: %.2f s, %.0f MB",
                    list.getFileName(), Files.readAllLines(list).size(), run.seconds(), run.megabytes());
        }
    }

    private static void start() throws Exception {
        String[] solve = {"./trammel", "solve", "plans/bracket.gcs"};
        WholeProcess.measure(1, solve);
        double empty = WholeProcess.measure(31, JAVA, "-cp", "target/test-classes", WholeProcess.Empty.class.getName())
                .seconds();
        double ours = WholeProcess.measure(31, solve).seconds();
        print(
                "cold start: %.0f ms against %.0f ms for an empty program, %.1fx",
                1000 * ours, 1000 * empty, ours / empty);
    }

    private Path generate(String kind, int size) throws IOException, InterruptedException {
        Path file = SCRATCH.resolve(kind + size + ".gcs");
        ProcessBuilder generator =
                new ProcessBuilder(tools.resolve("generate").toString(), kind, Integer.toString(size));
        if (generator.redirectOutput(file.toFile()).start().waitFor() != 0) {
            throw new IOException("cannot generate " + file);
        }
        return file;
    }

    static double percentile(double[] values, int rank) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length * rank / 100];
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
