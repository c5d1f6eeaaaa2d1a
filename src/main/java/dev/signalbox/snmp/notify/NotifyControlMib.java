package dev.signalbox.snmp.notify;

import static dev.signalbox.snmp.smi.Syntaxes.COUNTER32;
import static dev.signalbox.snmp.smi.Syntaxes.GAUGE32;

import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The sbNotify group of SIGNALBOX-MIB. */
final class NotifyControlMib {
    private static final Oid MODULE = Oid.parse("1.3.6.1.4.1.32473.1");
    private static final Oid GROUP = MODULE.append(1, 2);

    private NotifyControlMib() {}

    /** Gives what sends sbNotificationsHeldBack. */
    static Consumer<Gate.TypeState> declare(
            Mibs mibs, Gate gate, Collection<?> queue, AtomicLong drops, View<Octets, Receiver> receivers) {
        mibs.add(Scalar.readWrite("sbNotifyRate", GROUP.append(1), count(0), gate.rate::get, gate.rate::set));
        mibs.add(Scalar.readWrite("sbNotifyBurst", GROUP.append(2), count(1), gate.burst::get, gate.burst::set));
        mibs.add(Scalar.readOnly("sbNotifyQueueLength", GROUP.append(3), GAUGE32, () -> (long) queue.size()));
        mibs.add(Scalar.readOnly("sbNotifyQueueDrops", GROUP.append(4), COUNTER32, drops::get));
        mibs.add(Table.of(
                "sbReceiverTable",
                GROUP.append(6),
                Index.impliedOctets(1, 32),
                receivers,
                List.of(
                        fate(2, "sbReceiverSent", Receiver.Fate.SENT),
                        fate(3, "sbReceiverAcknowledged", Receiver.Fate.ACKNOWLEDGED),
                        fate(4, "sbReceiverUnanswered", Receiver.Fate.UNANSWERED),
                        fate(5, "sbReceiverDrops", Receiver.Fate.DROPPED),
                        Column.readOnly(6, "sbReceiverQueueLength", GAUGE32, Receiver::queued))));

        Column<Gate.TypeState, Boolean> enabled =
                Column.readWrite(3, "sbNotifyTypeEnabled", Syntaxes.TRUTH_VALUE, gate::isEnabled);
        Column<Gate.TypeState, Long> heldBack = Column.readOnly(
                5, "sbNotifyTypeHeldBack", COUNTER32, state -> state.heldBack().get());
        List<Column<Gate.TypeState, ?>> columns = List.of(
                Column.readOnly(
                        2,
                        "sbNotifyTypeId",
                        Syntaxes.OBJECT_IDENTIFIER,
                        state -> state.type().oid()),
                enabled,
                Column.readOnly(
                        4,
                        "sbNotifyTypeRaised",
                        COUNTER32,
                        state -> state.raised().get()),
                heldBack);
        Table<Octets, Gate.TypeState> types = mibs.add(
                Table.of("sbNotifyTypeTable", GROUP.append(5), Index.impliedOctets(1, 64), gate.view(), columns)
                        .editedBy((transaction, name, edit) ->
                                gate.enable(transaction, edit.existing(), edit.get(enabled, true))));
        return mibs.notification(
                "sbNotificationsHeldBack",
                MODULE.append(0, 1),
                List.of(types.<Gate.TypeState, Long>carried(
                        heldBack,
                        state -> Octets.utf8(state.type().name()),
                        state -> state.heldBack().get())));
    }

    private static Syntax<Integer> count(int min) {
        return Syntaxes.unsigned(min, SnmpSettings.MAX_RATE).map(Long::intValue, Integer::longValue);
    }

    private static Column<Receiver, Long> fate(int id, String name, Receiver.Fate fate) {
        return Column.readOnly(id, name, COUNTER32, receiver -> receiver.count(fate));
    }
}
