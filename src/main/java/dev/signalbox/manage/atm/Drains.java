package dev.signalbox.manage.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.config.atm.AtmValues;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.RowFormat;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import java.util.Comparator;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** The links that managers are keeping empty. They are stored, since maintenance often includes a restart. */
public final class Drains {
    private static final Logger LOG = LogManager.getLogger();

    private final AtmSwitch engine;
    private final StoredTable<Integer, Integer> drained;

    Drains(Store store, AtmSwitch engine) {
        this.engine = engine;
        drained = new StoredTable<>(store, new Format(), Comparator.naturalOrder(), Topology.MAX_LINKS, Map.of());
        drained.onChange(change -> engine.setDraining(change.key(), change.after() != null));
    }

    public void set(Transaction transaction, int ifIndex, boolean drain) throws Refusal {
        if (!drain) {
            drained.remove(transaction, ifIndex);
        } else if (isLink(ifIndex)) {
            if (drained.view().get(ifIndex) != null) {
                // No row changes, but the manager wants another try at the calls that stayed.
                transaction.onCommit(() -> engine.setDraining(ifIndex, true));
            }
            drained.put(transaction, ifIndex, ifIndex);
        } else {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "only a PNNI link can be drained");
        }
    }

    /** Applies the stored drains to links that the engine has just built. */
    void synchronise() {
        drained.view().rows().filter(this::isLink).forEach(ifIndex -> {
            LOG.info("stored state keeps interface {} drained", ifIndex);
            engine.setDraining(ifIndex, true);
        });
    }

    private boolean isLink(int ifIndex) {
        InterfaceStatus status = engine.interfaces().get(ifIndex);
        return status != null && status.kind() == InterfaceKind.PNNI;
    }

    /** A row's key says it all. */
    private static final class Format implements RowFormat<Integer, Integer> {
        @Override
        public String kind() {
            return "drain";
        }

        @Override
        public ValueType<Integer> key() {
            return AtmValues.IF_INDEX;
        }

        @Override
        public Fields toFields(Integer ifIndex) {
            return new Fields();
        }

        @Override
        public Integer fromFields(Integer ifIndex, Fields fields, @Nullable Integer inFile) {
            return ifIndex;
        }
    }
}
