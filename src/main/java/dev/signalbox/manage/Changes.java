package dev.signalbox.manage;

import dev.signalbox.store.Store;
import dev.signalbox.store.StoreFailure;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Makes a node's changes one at a time: validate all, commit to the store, apply to the engines, and only then answer. */
public final class Changes {
    /** Checks a request against the views, and stages what it will do. It must not touch an engine. */
    @FunctionalInterface
    public interface Proposal {
        void stage(Transaction transaction) throws Refusal;
    }

    private static final Logger LOG = LogManager.getLogger();

    private final Store store;
    private final Executor loop;
    private final Audit audit;

    public Changes(Store store, Executor loop, Audit audit) {
        this.store = store;
        this.loop = loop;
        this.audit = audit;
    }

    /**
     * Waits for the disk and for the loop, so call it from neither the loop nor a listener's thread.
     *
     * @param what the request in words, for the audit log, with secrets left out
     */
    public synchronized void make(Requester who, String what, Proposal proposal) throws Refusal {
        var transaction = new Transaction();
        try {
            proposal.stage(transaction);
            commit(transaction);
        } catch (Refusal refusal) {
            transaction.refuse();
            audit.refused(who, what, refusal.getMessage());
            throw refusal;
        } catch (RuntimeException defect) {
            transaction.refuse();
            audit.refused(who, what, "the agent has a defect; see its log");
            throw defect;
        }
        audit.accepted(who, what);
        CompletableFuture.runAsync(() -> transaction.effects().forEach(Changes::apply), loop)
                .join();
    }

    /** Records a request that was turned away before it could be proposed, for lack of access say. */
    public void denied(Requester who, String what, String why) {
        audit.refused(who, what, why);
    }

    private void commit(Transaction transaction) throws Refusal {
        try {
            store.commit(transaction.writes());
        } catch (StoreFailure failure) {
            LOG.error(failure.getMessage());
            throw new Refusal(Refusal.Reason.STORE_FAILED, "the store cannot be written");
        }
    }

    private static void apply(Runnable effect) {
        try {
            effect.run();
        } catch (RuntimeException defect) {
            // The store has the whole change, so the other effects must still be applied.
            LOG.error("part of a stored change could not be applied", defect);
        }
    }
}
