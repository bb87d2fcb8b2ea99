package trammel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The median wall time and peak memory of a command, from start to exit. Memory is read from Linux's /proc. */
record WholeProcess(double seconds, double megabytes) {
    static WholeProcess measure(int runs, String... command) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        double[] megabytes = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                megabytes[run] = Math.max(megabytes[run], peak(process));
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
            }
        }
        return new WholeProcess(Report.percentile(seconds, 50), Report.percentile(megabytes, 50));
    }

    private static double peak(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }

    /** What a cold start is compared with. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }
}
