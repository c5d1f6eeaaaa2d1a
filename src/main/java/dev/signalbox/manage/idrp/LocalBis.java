package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import dev.signalbox.view.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The router's own settings and the prefixes that it originates: the file's, overlaid with what managers set. */
public final class LocalBis {
    private final BisFormat format = new BisFormat();
    private final Runnable originate = this::configureEngine;
    private final Bis bis;
    private final StoredTable<String, BisSettings> settings;
    private final StoredTable<Prefix, Boolean> internalSystems;

    LocalBis(Store store, BisSettings inFile, Bis bis) {
        this.bis = bis;
        settings = new StoredTable<>(store, format, Comparator.naturalOrder(), 1, asRow(inFile));
        internalSystems = new StoredTable<>(
                store,
                new InternalSystemFormat(),
                Comparator.naturalOrder(),
                BisConfig.MAX_INTERNAL_SYSTEMS,
                prefixesOf(inFile));
    }

    /** Each prefix, and whether it is in service. */
    public View<Prefix, Boolean> internalSystems() {
        return internalSystems.view();
    }

    /** The settings as the transaction would leave them so far, less the internal systems. */
    public BisSettings settings(Transaction transaction) {
        return Objects.requireNonNull(settings.get(transaction, BisFormat.ONLY_ROW));
    }

    /**
     * Changes any of the RDI, intra-domain routers, SNPAs, confederations, metrics, multi-exit and route server. The
     * other settings belong to the file.
     */
    public void change(Transaction transaction, UnaryOperator<BisSettings.Builder> change) throws Refusal {
        BisSettings before = settings(transaction);
        BisSettings after =
                Checks.consistent(() -> change.apply(before.toBuilder()).build());
        if (!format.fromFields(BisFormat.ONLY_ROW, format.toFields(after), before)
                .equals(after)) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "only the file can change that setting");
        }
        if (after.intraIs().size() > BisConfig.MAX_INTRA_IS) {
            throw new Refusal(
                    Refusal.Reason.NO_ROOM,
                    "the limit of " + BisConfig.MAX_INTRA_IS + " intra-domain routers is reached");
        }
        settings.put(transaction, BisFormat.ONLY_ROW, after);
        transaction.onCommit(this::configureEngine);
    }

    public void changeMetrics(Transaction transaction, UnaryOperator<DomainMetrics> change) throws Refusal {
        DomainMetrics before = settings(transaction).metrics();
        change(transaction, changed -> changed.metrics(change.apply(before)));
    }

    public void putInternalSystem(Transaction transaction, Prefix prefix, boolean inService) throws Refusal {
        internalSystems.put(transaction, prefix, inService);
        transaction.onCommitOnce(originate);
    }

    public void removeInternalSystem(Transaction transaction, Prefix prefix) {
        internalSystems.remove(transaction, prefix);
        transaction.onCommitOnce(originate);
    }

    /** Leaves exactly these prefixes in service. */
    public void replaceInternalSystems(Transaction transaction, Set<Prefix> prefixes) throws Refusal {
        inService().stream()
                .filter(prefix -> !prefixes.contains(prefix))
                .forEach(prefix -> internalSystems.remove(transaction, prefix));
        for (Prefix prefix : prefixes) {
            if (!Objects.equals(internalSystems.get(transaction, prefix), true)) {
                internalSystems.put(transaction, prefix, true);
            }
        }
        transaction.onCommit(this::configureEngine);
    }

    void reload(Transaction transaction, BisSettings inFile) throws Refusal {
        settings.reload(transaction, asRow(inFile));
        internalSystems.reload(transaction, prefixesOf(inFile));
        transaction.onCommit(this::configureEngine);
    }

    void configureEngine() {
        BisSettings now = Objects.requireNonNull(settings.view().get(BisFormat.ONLY_ROW)).toBuilder()
                .internalSystems(inService())
                .build();
        if (!now.equals(bis.settings())) {
            bis.configure(now);
        }
    }

    private List<Prefix> inService() {
        List<Prefix> prefixes = new ArrayList<>();
        internalSystems.view().all().forEachRemaining(row -> {
            if (row.getValue()) {
                prefixes.add(row.getKey());
            }
        });
        return prefixes;
    }

    private static Map<String, BisSettings> asRow(BisSettings inFile) {
        return Map.of(
                BisFormat.ONLY_ROW,
                inFile.toBuilder().internalSystems(List.of()).build());
    }

    private static Map<Prefix, Boolean> prefixesOf(BisSettings inFile) {
        return inFile.internalSystems().stream().collect(Collectors.toMap(prefix -> prefix, prefix -> true));
    }
}
