package org.soilcheck.register.model;

import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** Something that a register will not or cannot do. Nothing was changed, unless its reason says otherwise. */
public final class RegisterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why. */
    public enum Kind {
        /** The call is at fault. */
        BAD_CALL,
        /** The register has nothing of that name. */
        NOT_FOUND,
        /** The call is sound, and the records do not allow it. */
        REFUSED,
        /** The database cannot be used. */
        UNAVAILABLE
    }

    private final Kind kind;
    private final transient Phrase reason;

    /** With the text {@code refusal.<name>}, and what fills its {@code {name}}. */
    public RegisterException(Kind kind, String refusal, String name) {
        this(kind, Phrase.of("refusal." + refusal).with("name", name));
    }

    /** With any reason. */
    public RegisterException(Kind kind, Phrase reason) {
        super(new Wording(Language.EN).say(reason));
        this.kind = kind;
        this.reason = reason;
    }

    /** For an exit status or an HTTP status. */
    public Kind kind() {
        return kind;
    }

    /** To put into the reader's language. */
    public Phrase reason() {
        return reason;
    }
}
