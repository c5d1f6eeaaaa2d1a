package dev.signalbox.manage.atm;

import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.config.atm.FilterKeys;
import dev.signalbox.config.atm.Row;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import dev.signalbox.view.View;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of reroutingFilterTable. The engine always has the active ones. */
public final class Filters implements ManagedRows<Integer> {
    private static final int MAX_ROWS = 65_535;

    private final StoredTable<Integer, Named<Integer>> table;
    private final Supplier<Set<Capability>> supported;
    private final Consumer<Collection<Filter>> engine;
    private final Map<Integer, Filter> active = new TreeMap<>();
    private boolean unpublished;

    public Filters(
            Store store,
            Map<Integer, Row> inFile,
            Supplier<Set<Capability>> supported,
            Consumer<Collection<Filter>> engine) {
        this.supported = supported;
        this.engine = engine;
        var format = new KeyedFormat<>("filter", FilterKeys.INDEX, FilterKeys.ALL, FilterKeys::isComplete);
        table = new StoredTable<>(store, format, Comparator.naturalOrder(), MAX_ROWS, Named.all(inFile));
        table.onChange(change -> note(change.key(), change.after()));
    }

    /** On the loop. */
    public void start() {
        table.view().rows().forEach(filter -> note(filter.name(), filter));
        publish();
    }

    @Override
    public View<Integer, Named<Integer>> view() {
        return table.view();
    }

    @Override
    public Row blank() {
        return Row.EMPTY.with(FilterKeys.AVAILABLE, supported.get());
    }

    @Override
    public boolean isComplete(Row row) {
        return FilterKeys.isComplete(row);
    }

    @Override
    public void put(Transaction transaction, Integer index, Row row) throws Refusal {
        if (row.isActive() && !isComplete(row)) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "a filter with a direction needs an interface");
        }
        table.put(transaction, index, new Named<>(index, row));
        transaction.onCommit(this::publish);
    }

    @Override
    public void remove(Transaction transaction, Integer index) {
        table.remove(transaction, index);
        transaction.onCommit(this::publish);
    }

    public void reload(Transaction transaction, Map<Integer, Row> inFile) throws Refusal {
        table.reload(transaction, Named.all(inFile));
        transaction.onCommit(this::publish);
    }

    private void note(int index, @Nullable Named<Integer> filter) {
        if (filter != null && filter.row().isActive()) {
            active.put(index, FilterKeys.toFilter(index, filter.row()));
        } else {
            active.remove(index);
        }
        unpublished = true;
    }

    private void publish() {
        if (unpublished) {
            unpublished = false;
            engine.accept(List.copyOf(active.values()));
        }
    }
}
