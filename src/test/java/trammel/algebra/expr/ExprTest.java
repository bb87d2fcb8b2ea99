package trammel.algebra.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExprTest {
    @Test
    void aNameIsTheSameHoweverItWasMade() {
        assertThat(Expr.name("knee.x"))
                .isEqualTo(Expr.field("knee", ".x"))
                .hasSameHashCodeAs(Expr.field("knee", ".x"))
                .isNotEqualTo(Expr.field("knee", ".y"));
        assertThat(Expr.name("$31")).isEqualTo(Expr.numbered(31));
        assertThat(Expr.numbered(31).name()).isEqualTo("$31");
        assertThat(Expr.name("$price.x").number()).isEqualTo(-1);
    }

    @Test
    void namesThatShareAMarkStayApart() {
        Expr sum = Expr.name("width");
        for (int i = 1; i <= 100; i++) {
            sum = sum.plus(Expr.numbered(i).times(i));
        }
        for (int i = 1; i <= 100; i++) {
            assertThat(sum.derivative(Expr.numbered(i))).isEqualTo(Expr.of(i));
        }
        List<Integer> visited = new ArrayList<>();
        sum.visitNumbered(name -> visited.add(name.number()));
        assertThat(visited).hasSize(100).isSorted();
        assertThat(sum.replaceNumbered(name -> Expr.ZERO)).isEqualTo(Expr.name("width"));
    }
}
