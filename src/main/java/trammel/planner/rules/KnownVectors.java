package trammel.planner.rules;

import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Vec;
import trammel.plan.Reason;
import trammel.planner.build.Frame;
import trammel.planner.reduce.Axis;

/** Takes headings from vectors that the linear equations settle, though they do not settle their ends. */
public final class KnownVectors implements Rule {
    @Override
    public boolean apply(Situation situation) {
        Frame frame = situation.frame;
        boolean found = false;
        for (Axis axis : frame.system.axes()) {
            for (Quadrics.Arrow arrow : frame.knows(axis.heading())
                    ? List.<Quadrics.Arrow>of()
                    : situation.quadrics.arrows(Map.of(axis, Expr.ZERO))) {
                Vec vector = new Vec(arrow.vector()[0].constant, arrow.vector()[1].constant);
                if (arrow.vector()[0].isKnown()
                        && arrow.vector()[1].isKnown()
                        && frame.drawn(vector.length()) > Tolerance.VANISHES * frame.system.size()) {
                    double drawn = frame.system.guide.heading(arrow.from(), arrow.to());
                    double along = Op.COS.apply(drawn - frame.system.drawn(axis.heading()) - arrow.offset(), 0);
                    situation
                            .propagation
                            .headings()
                            .bindEitherWay(
                                    axis,
                                    vector,
                                    arrow.offset(),
                                    along < 0,
                                    new Reason(
                                            Reason.Basis.LINEAR,
                                            arrow.vector()[0].grounds.and(arrow.vector()[1].grounds)));
                    found = true;
                    break;
                }
            }
        }
        return found;
    }
}
