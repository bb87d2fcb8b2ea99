package trammel.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes lines as they come, promptly even when they come slowly. A failure ends the run and is thrown afterwards. */
final class Lines implements Predicate<String> {
    /** Produces lines until the sink answers false. */
    interface Source<R> {
        R into(Predicate<String> sink);
    }

    private static final int FLUSHED_ONE_BY_ONE = 100;
    private static final long FLUSH_NANOS = 100_000_000L;

    private final OutputStream out;
    private long written;
    private long flushed = System.nanoTime();
    private @Nullable IOException failure;

    private Lines(OutputStream out) {
        this.out = out;
    }

    /** Streams to the output file or to standard output, under a header unless that is empty. */
    static <R> R write(OutputOptions output, Streams io, String header, Source<R> source) {
        List<R> result = new ArrayList<>(1);
        output.write(io, out -> {
            Lines lines = new Lines(out);
            if (header.isEmpty() || lines.test(header)) {
                result.add(source.into(lines));
            }
            if (lines.failure != null) {
                throw lines.failure;
            }
        });
        return result.get(0);
    }

    @Override
    public boolean test(String line) {
        try {
            out.write(line.getBytes(StandardCharsets.UTF_8));
            out.write('\n');
            long now = System.nanoTime();
            if (++written <= FLUSHED_ONE_BY_ONE || now - flushed > FLUSH_NANOS) {
                out.flush();
                flushed = now;
            }
        } catch (IOException e) {
            failure = e;
        }
        return failure == null;
    }
}
