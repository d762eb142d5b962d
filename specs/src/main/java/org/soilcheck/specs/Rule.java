package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.soilcheck.specs.text.Text;

/**
 * An entry of the rule catalogue.
 *
 * @param citation its source in the first edition that states it
 * @param ownTexts a project rule's texts, by name; the product's rules have theirs in {@code Texts}
 */
public record Rule(
        String id, List<String> types, Citation citation, List<String> readings, Map<String, Text> ownTexts) {

    public Text title() {
        return text("title");
    }

    public Text requirement() {
        return text("requirement");
    }

    public Text remedy() {
        return text("remedy");
    }

    public Text text(String name) {
        return ownTexts.isEmpty()
                ? new Text.Keyed(id + "." + name)
                : requireNonNull(ownTexts.getOrDefault(name, ownTexts.get("message")));
    }

    /** The first part of the id: {@code sand-cone}, {@code lot}, {@code screen}. */
    public String family() {
        return id.substring(0, id.indexOf('.'));
    }
}
