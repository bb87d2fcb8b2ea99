package trammel;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Lets a stream pull from a search that can only push. The search always runs in the same order, so it is started again
 * for each batch; batches grow with what has been taken, which keeps the work within a small multiple of one search. No
 * thread is left waiting, so the stream needs no closing.
 */
final class FigureSpliterator extends Spliterators.AbstractSpliterator<Figure> {
    private static final int FIRST_BATCH = 16;

    private final Consumer<Predicate<Figure>> search;
    private final Queue<Figure> batch = new ArrayDeque<>();
    private long fetched;
    private boolean exhausted;

    /** {@code search} offers each figure in turn, until the answer is false. */
    FigureSpliterator(Consumer<Predicate<Figure>> search) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
        this.search = search;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Figure> action) {
        if (batch.isEmpty() && !exhausted) {
            long size = Math.max(FIRST_BATCH, fetched);
            searchOn(figure -> batch.add(figure) && batch.size() < size);
            fetched += batch.size();
            exhausted = batch.size() < size;
        }
        if (batch.isEmpty()) {
            return false;
        }
        action.accept(batch.remove());
        return true;
    }

    @Override
    public void forEachRemaining(Consumer<? super Figure> action) {
        while (!batch.isEmpty()) {
            action.accept(batch.remove());
        }
        if (!exhausted) {
            exhausted = true;
            searchOn(figure -> {
                action.accept(figure);
                return true;
            });
        }
    }

    private void searchOn(Predicate<Figure> sink) {
        long[] toSkip = {fetched};
        search.accept(figure -> toSkip[0]-- > 0 || sink.test(figure));
    }
}
