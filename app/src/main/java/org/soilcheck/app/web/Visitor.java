package org.soilcheck.app.web;

import io.javalin.http.Context;
import org.jspecify.annotations.Nullable;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.Signer;
import org.soilcheck.register.model.User;

/**
 * Who is asking a server that has a register.
 *
 * @param user null where there is no login; they then type their name, and may do everything
 * @param csrf what a browser must send back to change anything; empty without a session
 */
public record Visitor(@Nullable User user, String csrf) {
    private static final String ATTRIBUTE = "visitor";

    /** Null on a server with no register, and before a login. */
    static @Nullable Visitor of(Context request) {
        return request.attribute(ATTRIBUTE);
    }

    void arrive(Context request) {
        request.attribute(ATTRIBUTE, this);
    }

    public boolean may(Role least) {
        return user == null || user.role().compareTo(least) >= 0;
    }

    /** Each party signs for itself alone. */
    public boolean maySignAs(Signer signer) {
        return user == null || user.role() == (signer == Signer.SUPERVISOR ? Role.ENGINEER : Role.SUBMITTER);
    }

    /** The name that goes into the history. One who is logged in cannot give another. */
    String name(Query query) {
        return user != null ? user.name() : query.required("by");
    }
}
