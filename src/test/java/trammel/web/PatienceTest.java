package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import trammel.algebra.expr.Interruption;

class PatienceTest {
    @Test
    void endlessWorkIsEndedAndLeavesTheThreadFitForMore() {
        Runnable endless = () -> {
            while (true) {
                LockSupport.park();
                Interruption.check();
            }
        };
        assertThat(Patience.finishesWithin(1, endless)).isFalse();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(Patience.finishesWithin(60_000, Interruption::check)).isTrue();
    }
}
