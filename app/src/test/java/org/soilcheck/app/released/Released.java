package org.soilcheck.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** The lists under {@code src/test/resources/released}. A line may be added to one, and never removed. */
final class Released {
    static final Path FOLDER = Path.of("src/test/resources/released");

    private Released() {}

    static void assertListed(String list, Collection<String> offered) throws IOException {
        Set<String> lost = new TreeSet<>(Files.readAllLines(FOLDER.resolve(list)));
        Set<String> added = new TreeSet<>(offered);
        added.removeAll(lost);
        offered.forEach(lost::remove);
        Files.write(Path.of("target", list), new TreeSet<>(offered));

        assertThat(lost).as("released, and gone").isEmpty();
        assertThat(added)
                .as("new: if it is to stay for good, copy target/%s over the list", list)
                .isEmpty();
    }
}
