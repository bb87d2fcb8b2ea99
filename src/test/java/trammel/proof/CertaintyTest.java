package trammel.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CertaintyTest {
    @Test
    void aClaimThatNeedsTwoKeepsTheMoreTellingDoubtInEitherOrder() {
        Certainty budget = Certainty.unproved(Doubt.BUDGET, "ended early");
        Certainty rounding = Certainty.unproved(Doubt.ROUNDING, "nearly a figure");
        assertThat(budget.and(rounding)).isEqualTo(budget).isEqualTo(rounding.and(budget));
        assertThat(Certainty.PROVED.and(rounding).isProved()).isFalse();
        assertThat(Certainty.PROVED.and(Certainty.PROVED).isProved()).isTrue();
    }
}
