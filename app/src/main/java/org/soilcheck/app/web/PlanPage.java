package org.soilcheck.app.web;

import io.javalin.http.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.learn.plan.BadGround;
import org.soilcheck.app.learn.plan.Plan;
import org.soilcheck.app.learn.plan.RequiredDegree;
import org.soilcheck.rules.plan.Purpose;

/** "Which test, and how big?" as a page. There is a plan, an error, or neither until a size is typed. */
public record PlanPage(
        PageFrame frame,
        Plan.Typed typed,
        Purpose purpose,
        @Nullable Plan plan,
        @Nullable String error,
        @Nullable String layer,
        @Nullable String road,
        List<RequiredDegree> degrees) {
    static void show(Context request) {
        PageFrame frame = PageFrame.of(request, "plan");
        Query query = new Query(request);
        Plan.Typed typed = new Plan.Typed(
                query.text("size").orElse(""),
                query.text("oversize").orElse(null),
                query.text("sieve").orElse(null),
                query.flag("cohesive").orElse(null));
        Purpose purpose = query.choice("purpose", List.of(Purpose.values())).orElse(Purpose.ACCEPTANCE);
        Plan plan = null;
        String error = null;
        try {
            plan = typed.size().isEmpty() ? null : Plan.of(typed, purpose, frame.wording());
        } catch (BadGround mistyped) {
            error = mistyped.getMessage();
        }
        String layer =
                query.choice("layer", RequiredDegree.LAYERS, code -> code).orElse(null);
        String road = query.choice("road", RequiredDegree.ROADS, code -> code).orElse(null);
        PageFrame.send(
                request,
                "web/plan",
                new PlanPage(
                        frame,
                        typed,
                        purpose,
                        plan,
                        error,
                        layer,
                        road,
                        layer == null && road == null ? List.of() : RequiredDegree.of(layer, road, frame.wording())));
    }
}
