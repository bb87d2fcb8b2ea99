package trammel.web;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Interrupts work on the calling thread once it has taken too long. */
final class Patience {
    private final Thread thread = Thread.currentThread();
    private boolean over;

    private Patience() {}

    /** Whether the work came to its end in time. */
    static boolean finishesWithin(long milliseconds, Runnable work) {
        Patience patience = new Patience();
        CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(patience::runOut);
        try {
            work.run();
            return true;
        } catch (CancellationException e) {
            return false;
        } finally {
            patience.end();
        }
    }

    private synchronized void runOut() {
        if (!over) {
            thread.interrupt();
        }
    }

    private synchronized void end() {
        over = true;
        Thread.interrupted();
    }
}
