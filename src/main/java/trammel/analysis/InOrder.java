package trammel.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs tasks on several threads and hands on their results in the order given. Only a few are ever in hand. */
public final class InOrder<R> implements AutoCloseable {
    private static final int AHEAD_PER_THREAD = 4;

    private final int threads;
    private final Predicate<R> sink;
    private final ExecutorService pool;
    private final Deque<Future<R>> pending = new ArrayDeque<>();
    private boolean wanted = true;

    /** The sink runs on the calling thread, and ends the work by answering false. */
    public InOrder(int threads, Predicate<R> sink) {
        this.threads = threads;
        this.sink = sink;
        this.pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "trammel-analysis");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Adds a task, after waiting for room. False once the sink wants no more. */
    public boolean add(Supplier<R> task) {
        if (threads == 1) {
            wanted = wanted && sink.test(task.get());
            return wanted;
        }
        pending.add(pool.submit(task::get));
        while (wanted
                && !pending.isEmpty()
                && (pending.size() > AHEAD_PER_THREAD * threads
                        || pending.element().isDone())) {
            handOn();
        }
        return wanted;
    }

    /** Waits for the tasks in hand. False if the sink ended the work. */
    public boolean finish() {
        while (wanted && !pending.isEmpty()) {
            handOn();
        }
        return wanted;
    }

    private void handOn() {
        try {
            wanted = sink.test(pending.remove().get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
