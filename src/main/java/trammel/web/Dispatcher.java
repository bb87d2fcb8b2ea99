package trammel.web;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.explore.Refusal;
import trammel.format.gcs.GcsException;
import trammel.format.json.Json;
import trammel.model.ProblemException;

/** Runs actions one at a time on a thread of their own, ends those that take too long, and puts faults into words. */
final class Dispatcher implements AutoCloseable {
    static final int OWN_FAULT = 500;

    private static final int MOST_SECONDS = 60;
    private static final long STACK_BYTES = 256L << 20;

    /** These make the range in hand worthless, and should not have to share the processor with its search. */
    private static final Set<String> EDITS =
            Set.of("draw", "dimension", "constrain", "edit", "delete", "text", "set", "drag", "undo", "redo");

    private final ExecutorService worker = lane("explorer");

    // These searches can take seconds, and must not hold up the gestures meanwhile.
    private final ExecutorService ranges = lane("ranges");
    private final ExecutorService figures = lane("figures");

    private final Actions actions;
    private volatile @Nullable RangeSearch rangeSearch;

    private record RangeSearch(String name, Future<Json> answer) {
        /** A slider that is being moved needs its own range, and no other until it is let go. */
        boolean givesWayTo(String action, Form form) {
            return EDITS.contains(action)
                    || (action.equals("slide") && !form.text("name").equals(name));
        }
    }

    Dispatcher(Subject subject) {
        actions = new Actions(new Workspace(subject));
    }

    Reply answer(String action, Form form) {
        RangeSearch search = rangeSearch;
        if (search != null && search.givesWayTo(action, form)) {
            search.answer().cancel(true);
        }
        return switch (action) {
            case "range" -> Reply.json(range(form.text("name"), run(worker, () -> actions.rangeSearch(form))));
            case "gallery" -> Reply.json(run(figures, run(worker, () -> actions.gallerySearch(form))));
            default -> run(worker, () -> actions.perform(action, form));
        };
    }

    /** Empty if it has given way. */
    private Json range(String name, Supplier<Json> work) {
        Future<Json> search = ranges.submit(work::get);
        rangeSearch = new RangeSearch(name, search);
        try {
            return await(search);
        } catch (CancellationException e) {
            return new Json();
        }
    }

    private static ExecutorService lane(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    boolean hasUnsavedWork() {
        return actions.hasUnsavedWork();
    }

    private static <T> T run(ExecutorService lane, Supplier<T> work) {
        return await(lane.submit(work::get));
    }

    private static <T> T await(Future<T> reply) {
        try {
            return reply.get(MOST_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw inWords(e.getCause() == null ? e : e.getCause());
        } catch (TimeoutException e) {
            reply.cancel(true);
            throw Rejection.impossible("Gave up after " + MOST_SECONDS + " seconds.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Rejection.impossible("Trammel is stopping.");
        }
    }

    private static Rejection inWords(Throwable fault) {
        if (fault instanceof Rejection rejection) {
            return rejection;
        } else if (fault instanceof GcsException gcs) {
            return Rejection.impossible(FaultyText.words(gcs.faults().get(0)));
        } else if (fault instanceof Refusal || fault instanceof ProblemException) {
            return Rejection.impossible(String.valueOf(fault.getMessage()));
        } else if (fault instanceof OutOfMemoryError) {
            return Rejection.impossible("Gave up: out of memory.");
        } else if (fault instanceof CancellationException) {
            return Rejection.impossible("Gave up: interrupted.");
        }
        StackTraceElement[] trace = fault.getStackTrace();
        return new Rejection(
                OWN_FAULT,
                "A fault in Trammel itself; please report it with this sketch: "
                        + fault.getClass().getSimpleName()
                        + (fault.getMessage() == null ? "" : ": " + fault.getMessage())
                        + (trace.length == 0
                                ? ""
                                : " (" + trace[0].getFileName() + ", line " + trace[0].getLineNumber() + ")"));
    }

    @Override
    public void close() {
        worker.shutdownNow();
        ranges.shutdownNow();
        figures.shutdownNow();
    }
}
