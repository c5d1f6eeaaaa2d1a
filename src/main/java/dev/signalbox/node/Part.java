package dev.signalbox.node;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import java.util.List;

/**
 * One feature of a node. Its constructor makes the engine and declares its MIB objects, but opens no socket and starts
 * no timer. No method here is called on the loop: use {@link NodeLoop#await} to touch an engine.
 */
public interface Part extends AutoCloseable {
    /** Opens the listeners. Every part of every node is constructed by now, and none has started. */
    void bind() throws StartupFailure;

    /** Begins to talk. Every node in the process is bound by now. */
    void start();

    /**
     * Stages what a changed file asks for, leaving alone whatever it does not affect. The part's own feature is still
     * present in {@code next}.
     *
     * @throws Refusal naming a key that cannot change without a restart
     */
    void reload(Transaction transaction, NodeConfig next) throws Refusal;

    /** For start-up to print, such as "SNMP udp:127.0.0.1:16161". */
    List<String> listeners();

    /** Takes leave of peers and frees everything. Also called on a part that was never bound or started. */
    @Override
    void close();

    static Refusal needsRestart(String key) {
        return new Refusal(Refusal.Reason.INCONSISTENT, key + " cannot change without a restart");
    }
}
