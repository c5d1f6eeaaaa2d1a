package dev.signalbox.manage.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.status.SoftPvcRunStatus;
import dev.signalbox.config.atm.Row;
import dev.signalbox.config.atm.SoftPvcKeys;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import dev.signalbox.store.StoreFailure;
import dev.signalbox.view.View;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The soft PVCs and PVPs that start at a switch, from the file and from managers. */
public final class SoftPvcs implements ManagedRows<String> {
    private final AtmSwitch engine;
    private final StoredTable<String, Named<String>> table;

    SoftPvcs(Store store, Map<String, Row> inFile, AtmSwitch engine) {
        this.engine = engine;
        var format = new KeyedFormat<>("soft-pvc", Values.NAME, SoftPvcKeys.ALL, SoftPvcKeys::isComplete);
        table = new StoredTable<>(store, format, Comparator.naturalOrder(), SoftPvcKeys.MAX_ROWS, Named.all(inFile));
        try {
            check(table.view().rows(), engine.settings());
        } catch (Refusal clash) {
            throw new StoreFailure(
                    "the soft PVCs in the store " + store.file() + " do not suit this file: " + clash.getMessage(),
                    clash);
        }
    }

    @Override
    public View<String, Named<String>> view() {
        return table.view();
    }

    @Override
    public Row blank() {
        return Row.EMPTY;
    }

    @Override
    public boolean isComplete(Row row) {
        return SoftPvcKeys.isComplete(row);
    }

    @Override
    public void put(Transaction transaction, String name, Row row) throws Refusal {
        table.put(transaction, name, new Named<>(name, row));
        if (row.isActive()) {
            check(table.rows(transaction), engine.settings());
            SoftPvc run = SoftPvcKeys.toSoftPvc(name, row, engine.settings());
            transaction.onCommit(() -> engine.putSoftPvc(run));
        } else {
            transaction.onCommit(() -> engine.removeSoftPvc(name));
        }
    }

    @Override
    public void remove(Transaction transaction, String name) {
        table.remove(transaction, name);
        transaction.onCommit(() -> engine.removeSoftPvc(name));
    }

    /** The far port's address, or null while the row names none that the topology has. */
    public @Nullable AtmAddress addressOf(Row row) {
        try {
            return row.get(SoftPvcKeys.TO).resolve(engine.settings().topology());
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    void reload(Transaction transaction, Map<String, Row> inFile, SwitchSettings next) throws Refusal {
        table.reload(transaction, Named.all(inFile));
        check(table.rows(transaction), next);
        transaction.onCommit(this::synchronise);
    }

    /** Brings the engine's runs in line with the active rows, leaving alone those that agree. */
    void synchronise() {
        Map<String, SoftPvc> wanted = new TreeMap<>();
        resolve(table.view().rows(), engine.settings()).forEach(run -> wanted.put(run.name(), run));
        List<SoftPvc> held =
                engine.softPvcRuns().rows().map(SoftPvcRunStatus::settings).toList();
        List<SoftPvc> stale =
                held.stream().filter(run -> !run.equals(wanted.get(run.name()))).toList();
        held.forEach(run -> wanted.remove(run.name(), run));
        // A changed run keeps its calls where it can, but must first make way for another that takes its channels.
        for (SoftPvc old : stale) {
            if (!wanted.containsKey(old.name())
                    || wanted.values().stream().anyMatch(run -> !run.name().equals(old.name()) && run.overlaps(old))) {
                engine.removeSoftPvc(old.name());
            }
        }
        wanted.values().forEach(engine::putSoftPvc);
    }

    private static void check(Stream<Named<String>> rows, SwitchSettings at) throws Refusal {
        try {
            SoftPvcKeys.checkTogether(resolve(rows, at), at);
        } catch (IllegalArgumentException wrong) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, String.valueOf(wrong.getMessage()));
        }
    }

    private static List<SoftPvc> resolve(Stream<Named<String>> rows, SwitchSettings at) {
        return rows.filter(named -> named.row().isActive())
                .map(named -> resolve(named, at))
                .toList();
    }

    private static SoftPvc resolve(Named<String> named, SwitchSettings at) {
        try {
            return SoftPvcKeys.toSoftPvc(named.name(), named.row(), at);
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("soft PVC " + named.name() + ": " + wrong.getMessage(), wrong);
        }
    }
}
