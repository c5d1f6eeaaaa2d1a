package dev.signalbox.manage;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Interface.Description;
import dev.signalbox.manage.Interface.Settings;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.view.Broadcast;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** The node's links and ports by ifIndex, with what managers have set on them. */
public final class Interfaces {
    /** The router's port. ATM interfaces are numbered below it, and air/ground subnetworks above. */
    public static final int BIS_INDEX = 1_000_000;

    private static final int MAX_STORED = 65_536;
    private static final Logger LOG = LogManager.getLogger();

    private final Clock clock;
    private final NavigableMap<Integer, Interface> byIndex = new ConcurrentSkipListMap<>();
    private final StoredTable<Integer, Settings> settings;
    private final Broadcast<Interface> operChanges = new Broadcast<>();
    private volatile Duration lastChange = Duration.ZERO;

    public Interfaces(Store store, Clock clock) {
        this.clock = clock;
        settings = new StoredTable<>(store, new Format(), Comparator.naturalOrder(), MAX_STORED, Map.of());
        settings.onChange(change -> {
            Interface changed = byIndex.get(change.key());
            boolean wasUp = Objects.requireNonNullElse(change.before(), Settings.DEFAULT)
                    .adminUp();
            if (changed != null && changed.adminUp() != wasUp) {
                changed.adminChanged();
            }
        });
    }

    /**
     * Adds an interface, not yet operating. A manager may have left it down, so ask {@link Interface#adminUp} first.
     *
     * @param onAdminChange runs on the loop when a manager takes it down or up
     */
    public Interface add(Description description, Runnable onAdminChange) {
        var added = new Interface(this, description, onAdminChange, uptime());
        if (byIndex.putIfAbsent(description.index(), added) != null) {
            throw new IllegalStateException("ifIndex " + description.index() + " is taken");
        }
        lastChange = added.createdAt();
        if (!added.adminUp()) {
            LOG.info("stored state keeps interface {} ({}) down", description.index(), description.name());
        }
        return added;
    }

    public void remove(Interface removed) {
        byIndex.remove(removed.description().index(), removed);
        lastChange = uptime();
    }

    public View<Integer, Interface> view() {
        return View.of(byIndex);
    }

    /** The node's uptime when an interface was last added or removed. */
    public Duration lastChange() {
        return lastChange;
    }

    /** Each interface that has just gone up or down. */
    public Broadcast<Interface> operChanges() {
        return operChanges;
    }

    public void change(Transaction transaction, int index, Settings next) throws Refusal {
        if (!byIndex.containsKey(index)) {
            throw new Refusal(Refusal.Reason.NO_SUCH_OBJECT, "there is no interface " + index);
        }
        settings.put(transaction, index, next);
    }

    /** The settings as the transaction would leave them so far. */
    public Settings settings(Transaction transaction, int index) {
        return Objects.requireNonNullElse(settings.get(transaction, index), Settings.DEFAULT);
    }

    Settings settings(int index) {
        return Objects.requireNonNullElse(settings.view().get(index), Settings.DEFAULT);
    }

    Duration uptime() {
        return Duration.ofNanos(clock.nanos());
    }

    private static final class Format implements RowFormat<Integer, Settings> {
        @Override
        public String kind() {
            return "interface";
        }

        @Override
        public ValueType<Integer> key() {
            return Values.integer(1, Integer.MAX_VALUE);
        }

        @Override
        public Fields toFields(Settings row) {
            return new Fields()
                    .put("admin-up", Values.YES_NO, row.adminUp())
                    .put("link-traps", Values.YES_NO, row.linkTraps())
                    .put("alias", Values.TEXT, row.alias());
        }

        @Override
        public Settings fromFields(Integer index, Fields fields, @Nullable Settings inFile) {
            return new Settings(
                    fields.get("admin-up", Values.YES_NO),
                    fields.get("link-traps", Values.YES_NO),
                    fields.get("alias", Values.TEXT));
        }
    }
}
