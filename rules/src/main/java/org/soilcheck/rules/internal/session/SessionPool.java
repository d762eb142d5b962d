package org.soilcheck.rules.internal.session;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;
import org.soilcheck.rules.internal.fact.Recurring;

/**
 * Reusable Drools sessions on one rule base. They must keep Drools' thread-safe option although each serves one thread:
 * without it, all sessions share the array that carries a consequence's arguments.
 */
final class SessionPool {
    private static final Map<List<String>, SessionPool> BY_PACKAGES = new ConcurrentHashMap<>();

    private final KieBase base;

    private final Deque<KieSession> idle = new ConcurrentLinkedDeque<>();

    /** Those that see one fact at a time. */
    private final Deque<KieSession> idleForOne = new ConcurrentLinkedDeque<>();

    private SessionPool(List<String> packages) {
        base = RuleBases.of(packages);
    }

    static SessionPool of(List<String> packages) {
        return BY_PACKAGES.computeIfAbsent(packages, SessionPool::new);
    }

    /** An empty session, for the caller's thread alone. */
    KieSession take() {
        KieSession session = idle.poll();
        return session != null ? session : base.newKieSession();
    }

    /** Only for a session that ended well: one that a fault interrupted is left to the collector. */
    void giveBack(KieSession session) {
        ((StatefulKnowledgeSessionImpl) session).reset();
        idle.push(session);
    }

    /** Fires the rules on one fact, in a session that is first given its globals. Deleting the fact is quicker than a reset. */
    void fireOn(Recurring fact, Consumer<KieSession> prepare) {
        KieSession session = requireNonNullElseGet(idleForOne.poll(), base::newKieSession);
        prepare.accept(session);
        FactHandle handle = session.insert(fact);
        session.fireAllRules();
        session.delete(handle);
        if (session.getFactCount() > 0) {
            ((StatefulKnowledgeSessionImpl) session).reset();
        }
        idleForOne.push(session);
    }
}
