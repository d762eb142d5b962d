package org.soilcheck.register.internal.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** What the register's queries share. */
public final class Sql {
    /** Ours. PostgreSQL indexes keys of up to 2,700 bytes. */
    public static final int LONGEST_KEY = 500;

    private static final int BATCH = 500;

    private Sql() {}

    /** Text that both databases give back as it was stored: with no NUL, and no half of a surrogate pair. */
    public static String storable(String text) {
        return new String(text.getBytes(UTF_8), UTF_8).replace('\0', '\uFFFD');
    }

    /** The same, cut to a length that can be indexed. */
    public static @Nullable String brief(@Nullable String text) {
        return text == null ? null : storable(text.substring(0, Math.min(text.length(), LONGEST_KEY)));
    }

    /** Runs a query that has {@code IN (<keys>)}, a part of the keys at a time. */
    public static <T> List<T> in(Handle handle, String query, Collection<String> keys, RowMapper<T> row) {
        List<T> found = new ArrayList<>();
        inParts(
                keys,
                part -> found.addAll(handle.createQuery(query)
                        .bindList("keys", part)
                        .map(row)
                        .list()));
        return found;
    }

    /** The same for a query that gives one text a row. */
    public static Set<String> texts(Handle handle, String query, Collection<String> keys) {
        return new HashSet<>(in(handle, query, keys, (row, context) -> row.getString(1)));
    }

    /** Runs a statement once for each item, whose values are bound in order. */
    public static <T> void each(
            Handle handle, String statement, Collection<T> items, Function<T, @Nullable Object[]> values) {
        if (items.isEmpty()) {
            return;
        }
        try (PreparedStatement batch = handle.getConnection().prepareStatement(statement)) {
            int waiting = 0;
            for (T item : items) {
                @Nullable Object[] row = values.apply(item);
                for (int i = 0; i < row.length; i++) {
                    batch.setObject(i + 1, row[i]);
                }
                batch.addBatch();
                if (++waiting % BATCH == 0) {
                    batch.executeBatch();
                }
            }
            batch.executeBatch();
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
    }

    /** The values of one row. */
    public static @Nullable Object[] row(@Nullable Object... values) {
        return values;
    }

    public static <T> void inParts(Collection<T> items, Consumer<List<T>> work) {
        List<T> all = List.copyOf(items);
        for (int from = 0; from < all.size(); from += BATCH) {
            work.accept(all.subList(from, Math.min(all.size(), from + BATCH)));
        }
    }

    /** A query whose rows are too many to hold at once. */
    public static Query streamed(Handle handle, String query) {
        return handle.createQuery(query).setFetchSize(BATCH);
    }
}
