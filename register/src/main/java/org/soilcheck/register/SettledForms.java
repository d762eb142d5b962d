package org.soilcheck.register;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.register.internal.db.Database;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.specs.internal.Digest;

/** What the team has said of its laboratories' forms, for the page to apply to the next file. The register does not read it. */
public final class SettledForms {
    /** Ours. */
    private static final int MOST_FORMS = 500;

    private final Database database;

    SettledForms(Database database) {
        this.database = database;
    }

    /** Each form's text, by its id. */
    public Map<String, String> all() {
        return database.read(handle -> handle.createQuery("SELECT id, body FROM form")
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Removes some forms, and keeps another unless that is null. */
    public void replace(List<String> ids, @Nullable String form) {
        database.write(handle -> {
            ids.forEach(id -> handle.execute("DELETE FROM form WHERE id = ?", Sql.storable(id)));
            if (form != null
                    && handle.createQuery("SELECT count(*) FROM form")
                                    .mapTo(int.class)
                                    .one()
                            >= MOST_FORMS) {
                throw new RegisterException(RegisterException.Kind.REFUSED, "many-forms", String.valueOf(MOST_FORMS));
            }
            return form == null
                    ? 0
                    : handle.execute(
                            "INSERT INTO form VALUES (?, ?) ON CONFLICT DO NOTHING",
                            Digest.of(form),
                            Sql.storable(form));
        });
    }
}
