package org.soilcheck.register.internal.db;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.soilcheck.specs.internal.Digest;

/** Copies and compares whole tables. */
public final class Tables {
    /** What the history comes to. */
    public static final List<String> INDEX = List.of("record", "link", "pending", "mention");

    private static final List<String> OTHERS =
            List.of("register", "event", "file", "version", "account", "token", "form");

    /** Files may be large. */
    private static final int ROWS_AT_ONCE = 2000;

    private Tables() {}

    /** Into a register that is new. */
    public static void copy(Handle from, Handle to) {
        to.execute("DELETE FROM register");
        Stream.concat(OTHERS.stream(), INDEX.stream()).forEach(table -> {
            int atOnce = table.equals("file") ? 1 : ROWS_AT_ONCE;
            from.createQuery("SELECT * FROM " + table)
                    .setFetchSize(atOnce)
                    .map((row, context) -> values(row))
                    .useIterator(rows -> {
                        while (rows.hasNext()) {
                            List<List<@Nullable Object>> part = new ArrayList<>();
                            while (rows.hasNext() && part.size() < atOnce) {
                                part.add(rows.next());
                            }
                            Sql.each(
                                    to,
                                    "INSERT INTO " + table + " VALUES ("
                                            + String.join(
                                                    ", ",
                                                    Collections.nCopies(
                                                            part.get(0).size(), "?")) + ")",
                                    part,
                                    List::toArray);
                        }
                    });
        });
    }

    /** Equal for the same rows, in any order. */
    public static BigInteger digest(Handle handle, String query) {
        return Sql.streamed(handle, query)
                .map((row, context) -> new BigInteger(
                        new Digest()
                                .add(values(row).stream().map(String::valueOf).toArray(String[]::new))
                                .finish(),
                        16))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static List<@Nullable Object> values(ResultSet row) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            values.add(row.getObject(column));
        }
        return values;
    }
}
