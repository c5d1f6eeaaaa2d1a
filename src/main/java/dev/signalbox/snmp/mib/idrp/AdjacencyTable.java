package dev.signalbox.snmp.mib.idrp;

import static dev.signalbox.snmp.smi.ErrorStatus.INCONSISTENT_VALUE;
import static dev.signalbox.snmp.smi.Syntaxes.TRUTH_VALUE;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.manage.idrp.Neighbors;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.RowLifecycle;
import dev.signalbox.snmp.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** idrpAdjBisTable: the columns that managers set, and what setting them does. */
final class AdjacencyTable implements RowLifecycle<Nsap, NeighborRow> {
    private enum Action {
        NONE,
        START_EVENT,
        STOP_EVENT
    }

    private static final int NO_PREFERENCE = -1;
    private static final Syntax<Action> ACTION_SYNTAX = Syntaxes.enumeration(Action.class, action -> switch (action) {
        case NONE -> 0;
        case START_EVENT -> 1;
        case STOP_EVENT -> 2;
    });
    private static final Syntax<Optional<Snpa>> ADDRESS_SYNTAX = Syntaxes.displayString(0, 80)
            .map(
                    text -> text.isEmpty() ? Optional.<Snpa>empty() : Optional.of(IdrpValues.ADDRESS.parse(text)),
                    address -> address.map(IdrpValues.ADDRESS::print).orElse(""));
    private static final Syntax<String> NAME_SYNTAX = Syntaxes.text(0, Neighbor.MAX_NAME_OCTETS)
            .accepting(name -> name.chars().noneMatch(Character::isISOControl));

    static final Column<NeighborRow, Nsap> NET =
            Column.readOnly(2, "idrpAdjBisNet", IdrpSyntaxes.NSAP, NeighborRow::net);
    static final Column<NeighborRow, ConnectionState> STATE =
            Column.readOnly(6, "idrpAdjBisState", IdrpSyntaxes.STATE, NeighborRow::state);

    private static final Column<NeighborRow, Nsap> RDI =
            Column.readCreate(3, "idrpAdjBisRdi", IdrpSyntaxes.NSAP, NeighborRow::rdi);
    private static final Column<NeighborRow, Action> ACTION =
            Column.readCreate(21, "idrpAdjBisAction", ACTION_SYNTAX, row -> Action.NONE);
    private static final Column<NeighborRow, RowStatus> STATUS =
            Column.rowStatus(22, "idrpAdjBisRowStatus", row -> RowStatus.of(row.live() != null, row.rdi() != null));
    private static final Column<NeighborRow, String> NAME = Column.readCreate(
            23,
            "idrpAdjBisName",
            NAME_SYNTAX,
            row -> configured(row).map(Neighbor::name).orElse(""));
    private static final Column<NeighborRow, Optional<Snpa>> ADDRESS = Column.readCreate(
            24, "idrpAdjBisAddress", ADDRESS_SYNTAX, row -> configured(row).map(Neighbor::address));
    private static final Column<NeighborRow, Boolean> PASSIVE = Column.readCreate(
            25, "idrpAdjBisPassive", TRUTH_VALUE, row -> row.settings().passive());
    private static final Column<NeighborRow, Optional<AtscClass>> ATSC_CLASS = Column.readCreate(
            26,
            "idrpAdjBisAtscClass",
            IdrpSyntaxes.ATSC_CLASS,
            row -> Optional.ofNullable(row.settings().atscClass()));
    private static final Column<NeighborRow, Boolean> ATSC_ONLY = Column.readCreate(
            27, "idrpAdjBisAtscOnly", TRUTH_VALUE, row -> row.settings().atscOnly());
    private static final Column<NeighborRow, Integer> PREFERENCE = Column.readCreate(
            28,
            "idrpAdjBisPreference",
            Syntaxes.integer(NO_PREFERENCE, ImportPolicy.MAX_PREFERENCE),
            row -> Objects.requireNonNullElse(row.settings().imports().preference(), NO_PREFERENCE));
    private static final Column<NeighborRow, Integer> MAX_ROUTES = Column.readCreate(
            29,
            "idrpAdjBisMaxRoutes",
            IdrpSyntaxes.unsigned(0, Integer.MAX_VALUE),
            row -> row.settings().imports().maxRoutes());
    private static final Column<NeighborRow, Boolean> REFRESH =
            Column.readCreate(30, "idrpAdjBisRefresh", TRUTH_VALUE, row -> false);
    private static final Column<NeighborRow, Boolean> STARTED =
            Column.readOnly(31, "idrpAdjBisStarted", TRUTH_VALUE, NeighborRow::isStarted);
    private static final Column<NeighborRow, Boolean> DYNAMIC =
            Column.readOnly(32, "idrpAdjBisDynamic", TRUTH_VALUE, row -> row.configured() == null);
    private static final List<Column<NeighborRow, ?>> SETTINGS =
            List.of(RDI, NAME, ADDRESS, PASSIVE, ATSC_CLASS, ATSC_ONLY, PREFERENCE, MAX_ROUTES);

    private final Neighbors neighbors;
    private final Nsap localNet;

    private AdjacencyTable(Neighbors neighbors, Nsap localNet) {
        this.localNet = localNet;
        this.neighbors = neighbors;
    }

    static Table<Nsap, NeighborRow> declare(Mibs mibs, IdrpManager router) {
        List<Column<NeighborRow, ?>> columns = new ArrayList<>(SETTINGS);
        columns.addAll(List.of(NET, STATE, ACTION, STATUS, REFRESH, STARTED, DYNAMIC));
        columns.addAll(AdjacencyReadings.columns(router.bis()));
        Neighbors neighbors = router.neighbors();
        return mibs.add(Table.of(
                        "idrpAdjBisTable",
                        IdrpMib.ADJACENCIES.append(1),
                        IdrpSyntaxes.NET_INDEX,
                        neighbors.view(),
                        columns)
                .withRowStatus(
                        STATUS, new AdjacencyTable(neighbors, router.inFile().net())));
    }

    @Override
    public boolean isReady(Edit<NeighborRow> edit) {
        return edit.get(RDI) != null;
    }

    @Override
    public void save(Transaction transaction, Nsap net, Edit<NeighborRow> edit, boolean active) throws Refusal {
        Action action = edit.get(ACTION, Action.NONE);
        NeighborRow before = edit.before();
        if (edit.get(ATSC_ONLY, false) && edit.get(ATSC_CLASS, Optional.empty()).isEmpty()) {
            throw edit.error(
                    edit.sets(ATSC_ONLY) ? ATSC_ONLY : ATSC_CLASS,
                    INCONSISTENT_VALUE,
                    "an adjacency for ATSC only needs an ATSC class");
        }
        if (before == null) {
            Column<NeighborRow, ?> suspect = edit.sets(ADDRESS) && !net.sameSystemAs(localNet) ? ADDRESS : STATUS;
            boolean started = action != Action.STOP_EVENT;
            blaming(
                    edit,
                    suspect,
                    () -> neighbors.create(
                            transaction,
                            net,
                            blank -> edited(blank, edit, active).withStarted(started)));
        } else if (active != (before.live() != null) || SETTINGS.stream().anyMatch(edit::sets)) {
            blaming(edit, culprit(edit), () -> neighbors.change(transaction, net, old -> edited(old, edit, active)));
        }
        if (before != null && action == Action.START_EVENT) {
            blaming(edit, ACTION, () -> neighbors.start(transaction, net));
        } else if (before != null && action == Action.STOP_EVENT) {
            blaming(edit, ACTION, () -> neighbors.stop(transaction, net));
        }
        if (edit.get(REFRESH, false)) {
            blaming(edit, REFRESH, () -> neighbors.refresh(transaction, net));
        }
    }

    @Override
    public void destroy(Transaction transaction, Nsap net, NeighborRow row) throws Refusal {
        neighbors.destroy(transaction, net);
    }

    @FunctionalInterface
    private interface Step {
        void stage() throws Refusal;
    }

    private static void blaming(Edit<NeighborRow> edit, Column<NeighborRow, ?> column, Step step) throws Refusal {
        try {
            step.stage();
        } catch (Refusal refusal) {
            boolean columnsFault = refusal.reason() == Refusal.Reason.INCONSISTENT;
            throw columnsFault ? edit.error(column, INCONSISTENT_VALUE, refusal.getMessage()) : refusal;
        }
    }

    /** Of a configured neighbour's settings, only the address can still clash; a dynamic one refuses them all. */
    private static Column<NeighborRow, ?> culprit(Edit<NeighborRow> edit) {
        return edit.sets(ADDRESS)
                ? ADDRESS
                : SETTINGS.stream().filter(edit::sets).findFirst().orElse(STATUS);
    }

    private static Neighbor edited(Neighbor old, Edit<NeighborRow> edit, boolean active) {
        Nsap rdi = edit.get(RDI);
        int preference = edit.get(PREFERENCE, NO_PREFERENCE);
        return (rdi == null ? old : old.withRdi(rdi))
                .withName(edit.get(NAME, ""))
                .withAddress(edit.get(ADDRESS, Optional.empty()).orElse(null))
                .withLimits(
                        preference == NO_PREFERENCE ? null : preference,
                        edit.get(MAX_ROUTES, ImportPolicy.DEFAULT.maxRoutes()))
                .with(settings -> settings.passive(edit.get(PASSIVE, false))
                        .atscClass(edit.get(ATSC_CLASS, Optional.empty()).orElse(null))
                        .atscOnly(edit.get(ATSC_ONLY, false)))
                .withInService(active);
    }

    private static Optional<Neighbor> configured(NeighborRow row) {
        return Optional.ofNullable(row.configured());
    }
}
