package org.soilcheck.app.web.form;

import java.util.List;
import org.soilcheck.app.report.template.EntryFields;

/** A part of a form. Its name is the path of its field in the record, such as {@code points[2].moisture}. */
public sealed interface Control {
    String name();

    String label();

    /**
     * A box to type in. A bare number is in one unit or the other, by the record's system.
     *
     * @param names the types of record whose id it may hold, with spaces between
     */
    record Box(
            String name,
            String label,
            String value,
            EntryFields.Need need,
            boolean numeric,
            String siUnit,
            String usUnit,
            String names)
            implements Control {}

    /** One of some options, or any number of them. */
    record Pick(String name, String label, List<Option> options, EntryFields.Need need, boolean several)
            implements Control {}

    /** An option of a pick. */
    record Option(String code, String label, boolean chosen) {}

    /** Controls that belong together. A folded group opens on request. */
    record Group(String name, String label, List<Control> members, boolean folded) implements Control {}

    /** Ways to give one value, of which one is filled in. */
    record Either(String name, String label, List<Control> ways) implements Control {}

    /** A list, to which the page can add rows. */
    record Rows(String name, String label, List<Control> rows, String more) implements Control {}
}
