package org.soilcheck.engine.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilcheck.calc.compaction.Compaction;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.engine.compaction.CompactionEditions;
import org.soilcheck.engine.contract.ContractCheck;
import org.soilcheck.engine.form.Binder;
import org.soilcheck.engine.form.Bound;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.result.Basis;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.specs.Catalogue;

/** Reads the inputs of a run into entries, and hashes them. */
final class Reception implements Intake {
    final List<Entry> entries = new ArrayList<>();
    final List<Finding> notices = new ArrayList<>();
    final List<Basis.InputDigest> digests = new ArrayList<>();

    /** Places that could not be parsed at all. */
    final List<Source> unparsed = new ArrayList<>();

    /** Records that may be field tests and whose lot could not be read, each with the texts under its unknown keys. */
    final Map<Entry, List<String>> lotless = new LinkedHashMap<>();

    private final Catalogue catalogue;

    Reception(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    void read(Input input) {
        String hash = null;
        Source file = Source.of(input.name(), 0);
        try (DigestInputStream in =
                new DigestInputStream(input.opener().open(), MessageDigest.getInstance("SHA-256"))) {
            input.reader().read(input.name(), new Unclosable(in), this);
            hash = drained(in) ? HexFormat.of().formatHex(in.getMessageDigest().digest()) : null;
        } catch (NoSuchFileException e) {
            unreadable(file, Fault.SYNTAX, Fault.cause("no-file"));
        } catch (AccessDeniedException e) {
            unreadable(file, Fault.SYNTAX, Fault.cause("no-access"));
        } catch (IOException e) {
            unreadable(
                    file, Fault.SYNTAX, Fault.cause("unreadable-file").with("detail", String.valueOf(e.getMessage())));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        digests.add(new Basis.InputDigest(input.name(), hash));
    }

    @Override
    public void record(RawRecord raw) {
        Entry entry = new Entry(Binder.bind(raw), raw.source(), raw.locator());
        if (entry.submission() instanceof Compaction test) {
            CompactionEditions.checkMethod(test).ifPresent(entry::refuse);
        } else if (entry.submission() instanceof Contract contract) {
            ContractCheck.faults(contract, catalogue).forEach(entry::refuse);
        }
        if (!entry.isReadable() && entry.named("lot") == null && (entry.type == null || entry.type.isFieldTest())) {
            lotless.put(
                    entry,
                    raw.json()
                            .valueStream()
                            .filter(JsonNode::isValueNode)
                            .map(JsonNode::asText)
                            .toList());
        }
        entries.add(entry);
    }

    @Override
    public void unreadable(Source source, String rule, Phrase cause) {
        entries.add(
                new Entry(new Bound(null, null, null, List.of(), List.of(new Fault(rule, null, cause))), source, null));
        unparsed.add(source);
    }

    @Override
    public void notice(Source source, Phrase message) {
        notices.add(Finding.ofInput("input.ignored", Outcome.WARN, null, message, source));
    }

    /** Reads what a reader left, for the hash. One that stopped far from the end has refused the file. */
    private static boolean drained(InputStream in) throws IOException {
        byte[] rest = new byte[1 << 16];
        for (int block = 0; block < 1024; block++) {
            if (in.readNBytes(rest, 0, rest.length) < rest.length) {
                return true;
            }
        }
        return false;
    }

    /** Libraries close the streams that they are given; the hash is not finished by then. */
    private static final class Unclosable extends FilterInputStream {
        Unclosable(InputStream in) {
            super(in);
        }

        @Override
        public void close() {}

        /** Skipped bytes would miss the hash. */
        @Override
        public long skip(long count) throws IOException {
            return readNBytes((int) Math.max(0, Math.min(count, 1 << 16))).length;
        }
    }
}
