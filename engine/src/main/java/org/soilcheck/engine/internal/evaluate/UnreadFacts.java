package org.soilcheck.engine.internal.evaluate;

import java.util.List;
import org.soilcheck.calc.field.StatedWindow;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.rules.internal.fact.field.Acceptance;
import org.soilcheck.rules.internal.fact.field.NamedInANote;
import org.soilcheck.rules.internal.fact.field.WindowOnForm;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.rules.internal.fact.general.UnreadName;
import org.soilcheck.rules.internal.fact.lot.AwaitedChange;
import org.soilcheck.rules.internal.session.Evaluation;

/** Inserts what a record's unread cells may say of its result. */
final class UnreadFacts {

    private UnreadFacts() {}

    static void insert(
            IndexEntry entry,
            List<UnreadName> names,
            Detail detail,
            Soundness soundness,
            Worksheet sheet,
            Evaluation evaluation) {
        for (UnreadName name : names) {
            if (name.id().equals(entry.id()) && detail instanceof Detail.InField field) {
                evaluation.insert(
                        new NamedInANote(name, Acceptance.of(field.demanded(), field.bestDegree(), soundness)));
            }
        }
        for (Unread left : entry.unread()) {
            if (left.kind() == Unread.Kind.CHANGE && entry.type() == RecordType.LOT) {
                evaluation.insert(new AwaitedChange(left.text()));
            }
            if (left.kind() == Unread.Kind.WINDOW
                    && detail instanceof Detail.InField field
                    && !field.demanded().hasWindow()) {
                Quantity moisture = sheet.quantities().get(Moisture.CONTENT.name());
                evaluation.insert(new WindowOnForm(
                        left,
                        StatedWindow.of(left.text())
                                .excess(
                                        moisture == null ? null : moisture.amount(),
                                        field.demanded().deviation())));
            }
        }
    }
}
