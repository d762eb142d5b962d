package org.soilcheck.intake.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.testing.KnownTests.Item;
import org.soilcheck.intake.testing.KnownTests.Role;

/** Lays known tests out as a laboratory might: either way up, in either language or both, with a title block, a footer and signatures. */
public final class FormGenerator {
    private final Random random;
    private final KnownTests tests;
    private final int language;
    private final boolean across;
    private final boolean unitsApart;

    public FormGenerator(Random random, KnownTests tests) {
        this.random = random;
        this.tests = tests;
        language = random.nextInt(4);
        across = random.nextBoolean();
        unitsApart = random.nextBoolean();
    }

    public Page page() {
        List<Item> title = new ArrayList<>();
        List<Item> footer = new ArrayList<>();
        List<Item> table = new ArrayList<>();
        List<Item> tins = new ArrayList<>();
        boolean tinsApart = random.nextInt(3) == 0;
        for (Item item : tests.items) {
            int place = item.role() != Role.CONSTANT
                    ? -1
                    : item.unit().isEmpty() || tests.records.size() == 1 ? random.nextInt(3) : random.nextInt(4);
            (place == -1
                            ? item.role() == Role.TIN && tinsApart ? tins : table
                            : place < 2 ? title : place == 2 ? footer : table)
                    .add(item);
        }
        Page page = Page.of(
                say("CÔNG TY KIỂM ĐỊNH MẪU - LAS-XD 9000 | EXAMPLE TESTING LTD"),
                "",
                say(tests.title),
                "",
                say("Công trình: Đường mẫu | Project: Example Road") + ";;;" + say("Số phiếu: 126 | Report no.: 126"));
        page.add(pairs(title), page.height(), 0);
        page.add(table(table), page.height() + random.nextInt(2), random.nextInt(2));
        if (!tins.isEmpty()) {
            tins.add(0, table.get(0));
            page.add(table(tins), page.height() + 1, 0);
        }
        page.add(pairs(footer), page.height() + 1, random.nextInt(2));
        return page.add(
                Page.of(say("Người thí nghiệm | Tested by") + ";;;" + say("Người kiểm tra | Checked by")),
                page.height() + 1,
                0);
    }

    /** One of the wordings, in this form's language. */
    private String say(String wordings) {
        String[] both = wordings.split(" \\| ", -1);
        String[] choices = both[language == 1 ? 1 : 0].split("; ", -1);
        return choices[random.nextInt(choices.length)];
    }

    private String label(Item item, boolean withUnit) {
        String words = say(item.wordings())
                + (language == 2 ? " / " + item.wordings().split(" \\| ", -1)[1].split("; ", -1)[0] : "");
        return words + (withUnit && !item.unit().isEmpty() ? " (" + item.unit() + ")" : "");
    }

    private Page pairs(List<Item> items) {
        Page page = new Page();
        int style = random.nextInt(4);
        int perRow = random.nextInt(1, 3);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            String value = item.values().get(0);
            List<String> cells = switch (style) {
                case 0 -> List.of(label(item, true) + ":", value);
                case 1 -> List.of(label(item, false), value, item.unit());
                case 2 -> List.of(label(item, false), ":", value, item.unit());
                default -> List.of((label(item, false) + ": " + value + " " + item.unit()).strip());
            };
            for (int cell = 0; cell < cells.size(); cell++) {
                page.put(i / perRow, 5 * (i % perRow) + cell, cells.get(cell));
            }
            page.labels.add(Grid.spot(i / perRow, 5 * (i % perRow)));
        }
        return page;
    }

    private Page table(List<Item> items) {
        Page page = new Page();
        boolean numbered = random.nextInt(3) == 0;
        int head = across && numbered ? 1 : 0;
        int first = 1 + (unitsApart ? 1 : 0) + (numbered ? 1 : 0);
        for (int line = 0; line < items.size(); line++) {
            Item item = items.get(line);
            put(page, line, head, label(item, !unitsApart));
            page.labels.add(across ? Grid.spot(line, head) : Grid.spot(head, line));
            if (unitsApart) {
                put(page, line, head + 1, item.unit());
                if (!across && item.unit().isEmpty()) {
                    page.merge(0, line, 2, 1);
                }
            }
            if (numbered) {
                put(page, line, across ? 0 : first - 1, across ? String.valueOf(line + 1) : "(" + (line + 1) + ")");
            }
            for (int slot = 0; slot < tests.size; slot++) {
                put(page, line, first + slot, item.values().get(item.role() == Role.CONSTANT ? 0 : slot));
            }
            // A spare line, as the form is printed.
            if (item.role() == Role.WORKING && tests.size % 2 == 0) {
                put(page, line, first + tests.size, "#DIV/0!");
            }
        }
        return page;
    }

    private void put(Page page, int line, int place, String text) {
        page.put(across ? line : place, across ? place : line, text);
    }
}
