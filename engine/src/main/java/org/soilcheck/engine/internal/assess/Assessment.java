package org.soilcheck.engine.internal.assess;

import java.util.List;
import org.soilcheck.calc.working.Worksheet;
import org.soilcheck.engine.result.Detail;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.internal.fact.general.Soundness;
import org.soilcheck.rules.internal.session.Evaluation;

/** Turns one record into facts: it runs the calculators that the rules allow, and inserts their figures. It decides nothing. */
public interface Assessment {
    /** The limits and citations that govern this record. */
    Limits limits();

    Detail insertFacts(Evaluation evaluation, Worksheet sheet);

    /** The last stage, for the rules that judge only what is otherwise sound. */
    default void insertSoundness(Soundness soundness, Detail detail, Evaluation evaluation, Worksheet sheet) {
        evaluation.insert(soundness);
    }

    /** The detail as the result keeps it, once the findings are known. */
    default Detail conclude(Detail detail, List<Finding> findings, Evaluation evaluation) {
        return detail;
    }

    /** What the rules that rest on the contract cite. */
    default TermsCitations contractCitations(Detail detail) {
        return TermsCitations.NONE;
    }
}
