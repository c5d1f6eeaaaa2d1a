package dev.signalbox.snmp.mib.idrp;

import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.COUNT;
import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.SECONDS;
import static dev.signalbox.snmp.smi.Syntaxes.COUNTER32;
import static dev.signalbox.snmp.smi.Syntaxes.GAUGE32;

import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.ConnectionStatus;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of idrpAdjBisTable that read a running adjacency. A row that is not in service has none of them. */
final class AdjacencyReadings {
    private static final Syntax<Integer> AUTHENTICATION =
            Syntaxes.enumeration(List.of(0, 1, 2, 3), wireCode -> wireCode == 0 ? 3 : wireCode - 1);
    private static final Syntax<Octets> ERROR = Syntaxes.octets(2, 2);

    private AdjacencyReadings() {}

    static List<Column<NeighborRow, ?>> columns(Bis bis) {
        return List.of(
                fromOpen(4, "idrpAdjBisNegotiatedVersion", IdrpSyntaxes.OCTET, Open::version),
                fromOpen(5, "idrpAdjBisAuthenticationType", AUTHENTICATION, Open::authenticationCode),
                status(7, "idrpAdjBisLastSeqNoSent", GAUGE32, ConnectionStatus::lastSequenceSent),
                status(8, "idrpAdjBisLastSeqNoRecv", GAUGE32, ConnectionStatus::lastSequenceReceived),
                status(9, "idrpAdjBisLastAckSent", GAUGE32, ConnectionStatus::lastAckSent),
                status(10, "idrpAdjBisLastAckRecv", GAUGE32, ConnectionStatus::lastAckReceived),
                status(11, "idrpAdjBisUpdatesIn", COUNTER32, ConnectionStatus::updatesIn),
                status(12, "idrpAdjBisUpdatesOut", COUNTER32, ConnectionStatus::updatesOut),
                status(13, "idrpAdjBisTotalBispdusIn", COUNTER32, ConnectionStatus::bispdusIn),
                status(14, "idrpAdjBisTotalBispdusOut", COUNTER32, ConnectionStatus::bispdusOut),
                status(15, "idrpAdjBisKeepalivesSinceUpdate", GAUGE32, ConnectionStatus::keepalivesSinceLastUpdate),
                status(
                        16,
                        "idrpAdjBisCloseWaitDelayTimer",
                        SECONDS,
                        now -> now.closeWaitTimer().elapsed()),
                status(17, "idrpAdjBisKeepAliveTimer", SECONDS, ConnectionStatus::sinceKeepaliveReceived),
                live(
                        18,
                        "idrpAdjBisMinRouteSelectionTimer",
                        SECONDS,
                        now -> now.routeAdvertisementTimer().elapsed()),
                live(
                        19,
                        "idrpAdjBisMaxCpuOverloadTimer",
                        SECONDS,
                        unused -> bis.overloadTimer().elapsed()),
                live(
                        20,
                        "idrpAdjBisMinRdOriginationTimer",
                        SECONDS,
                        now -> now.originationTimer().elapsed()),
                status(33, "idrpAdjBisTimeInState", SECONDS, ConnectionStatus::timeInState),
                status(
                        34,
                        "idrpAdjBisHoldTimer",
                        IdrpSyntaxes.PERIOD,
                        now -> now.holdTimer().remaining()),
                fromOpen(35, "idrpAdjBisPeerHoldTime", COUNT, Open::holdSeconds),
                fromOpen(36, "idrpAdjBisPeerMaxPduSize", COUNT, Open::maxPduSize),
                status(37, "idrpAdjBisOutstandingPdus", COUNT, ConnectionStatus::outstandingPdus),
                status(38, "idrpAdjBisRetransmissions", COUNTER32, ConnectionStatus::retransmissions),
                status(39, "idrpAdjBisHeaderFaults", COUNTER32, ConnectionStatus::headerFaults),
                status(40, "idrpAdjBisEstablishments", COUNTER32, ConnectionStatus::establishments),
                status(41, "idrpAdjBisLastErrorSent", ERROR, now -> codes(now.lastErrorSent())),
                status(42, "idrpAdjBisLastErrorReceived", ERROR, now -> codes(now.lastErrorReceived())),
                live(43, "idrpAdjBisAcceptedRoutes", COUNT, Adjacency::acceptedRoutes),
                live(44, "idrpAdjBisAdvertisedRoutes", COUNT, Adjacency::advertisedRoutes));
    }

    private static <T> Column<NeighborRow, T> live(
            int id, String name, Syntax<T> syntax, Function<Adjacency, T> getter) {
        return Column.readOnly(id, name, syntax, row -> {
            Adjacency adjacency = row.live();
            return adjacency == null ? null : getter.apply(adjacency);
        });
    }

    private static <T> Column<NeighborRow, T> status(
            int id, String name, Syntax<T> syntax, Function<ConnectionStatus, T> getter) {
        return live(id, name, syntax, getter.compose(Adjacency::connection));
    }

    /** Zero until an OPEN has been accepted. */
    private static Column<NeighborRow, Integer> fromOpen(
            int id, String name, Syntax<Integer> syntax, Function<Open, Integer> getter) {
        return live(id, name, syntax, adjacency -> {
            Open open = adjacency.peerOpen();
            return open == null ? 0 : getter.apply(open);
        });
    }

    private static Octets codes(@Nullable ErrorReport error) {
        return error == null ? Octets.of(0, 0) : Octets.of(error.code(), error.subcode());
    }
}
