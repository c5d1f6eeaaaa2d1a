package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.IdrpEvent.AuthenticationFailed;
import dev.signalbox.idrp.IdrpEvent.ConfederationMismatch;
import dev.signalbox.idrp.IdrpEvent.CorruptAdjRibIn;
import dev.signalbox.idrp.IdrpEvent.ErrorReceived;
import dev.signalbox.idrp.IdrpEvent.ErrorSent;
import dev.signalbox.idrp.IdrpEvent.FsmEntered;
import dev.signalbox.idrp.IdrpEvent.PacketBomb;
import dev.signalbox.idrp.IdrpEvent.PreferenceMismatch;
import dev.signalbox.idrp.IdrpEvent.RouteLimitExceeded;
import dev.signalbox.idrp.IdrpEvent.StateChanged;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Carried;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.Broadcast;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The seven notifications of the GDMO, and three of our own. */
final class IdrpNotifications {
    private static final int MAX_ERROR_INFO = 50;
    /** Small enough for two lists to travel in one unfragmented trap. */
    private static final int MAX_RDI_LIST = 504;

    private final Mibs mibs;
    private final Table<Nsap, NeighborRow> adjacencies;
    private final Broadcast<IdrpEvent> news;

    IdrpNotifications(Mibs mibs, Table<Nsap, NeighborRow> adjacencies, Broadcast<IdrpEvent> news) {
        this.mibs = mibs;
        this.adjacencies = adjacencies;
        this.news = news;
    }

    void declare(Scalar<Duration> integrityCheck) {
        Scalar<ConnectionState> previous = data(1, "idrpEventPreviousState", IdrpSyntaxes.STATE);
        var error = new ErrorData(
                data(2, "idrpEventErrorCode", IdrpSyntaxes.OCTET),
                data(3, "idrpEventErrorSubcode", IdrpSyntaxes.OCTET),
                data(4, "idrpEventErrorInfo", Syntaxes.octets(0, MAX_ERROR_INFO)));
        Scalar<Octets> remoteRdcs = data(5, "idrpEventRemoteRdcConfig", Syntaxes.octets(0, MAX_RDI_LIST));
        Scalar<Octets> localRdcs = data(6, "idrpEventLocalRdcConfig", Syntaxes.octets(0, MAX_RDI_LIST));
        Scalar<Nsap> source = data(7, "idrpEventSourceBis", IdrpSyntaxes.NSAP);
        Scalar<Integer> theirs = data(8, "idrpEventRemotePreference", IdrpSyntaxes.OCTET);
        Scalar<Integer> ours = data(9, "idrpEventLocalPreference", IdrpSyntaxes.OCTET);

        send(1, "idrpEnterFsmState", FsmEntered.class, List.of(net()));
        send(
                2,
                "idrpFsmStateChange",
                StateChanged.class,
                List.of(
                        net(),
                        adjacencies.carried(AdjacencyTable.STATE, StateChanged::net, StateChanged::to),
                        previous.carried(StateChanged::from)));
        send(3, "idrpErrorBispduSent", ErrorSent.class, error.after(net(), ErrorSent::error));
        send(
                4,
                "idrpOpenBispduRdcError",
                ConfederationMismatch.class,
                List.of(
                        net(),
                        remoteRdcs.carried(event -> rdiList(event.remote())),
                        localRdcs.carried(event -> rdiList(event.local().outerFirst()))));
        send(5, "idrpErrorBispduConnectionClose", ErrorReceived.class, error.after(net(), ErrorReceived::error));
        send(
                6,
                "idrpCorruptAdjRibIn",
                CorruptAdjRibIn.class,
                List.of(net(), integrityCheck.carried(CorruptAdjRibIn::checkInterval)));
        send(7, "idrpPacketBomb", PacketBomb.class, List.of(source.carried(PacketBomb::net)));
        send(8, "idrpAuthenticationFailure", AuthenticationFailed.class, List.of(net()));
        send(9, "idrpRouteLimitExceeded", RouteLimitExceeded.class, List.of(net()));
        send(
                10,
                "idrpPreferenceMismatch",
                PreferenceMismatch.class,
                List.of(net(), theirs.carried(PreferenceMismatch::theirs), ours.carried(PreferenceMismatch::ours)));
    }

    private record ErrorData(Scalar<Integer> code, Scalar<Integer> subcode, Scalar<Octets> info) {
        <E> List<Carried<E>> after(Carried<E> first, Function<E, ErrorReport> error) {
            return List.of(
                    first,
                    code.carried(error.andThen(ErrorReport::code)),
                    subcode.carried(error.andThen(ErrorReport::subcode)),
                    info.carried(error.andThen(ErrorReport::data)
                            .andThen(data -> data.slice(0, Math.min(data.length(), MAX_ERROR_INFO)))));
        }
    }

    private <T> Scalar<T> data(int id, String name, Syntax<T> syntax) {
        return mibs.add(Scalar.forNotify(name, IdrpMib.EVENT_DATA.append(id), syntax));
    }

    private <E extends IdrpEvent> Carried<E> net() {
        return adjacencies.carried(AdjacencyTable.NET, IdrpEvent::net, IdrpEvent::net);
    }

    private <E extends IdrpEvent> void send(int id, String name, Class<E> type, List<Carried<E>> carried) {
        Consumer<E> sender = mibs.notification(name, IdrpMib.NOTIFICATIONS.append(id), carried);
        news.subscribe(event -> {
            if (type.isInstance(event)) {
                sender.accept(type.cast(event));
            }
        });
    }

    private static Octets rdiList(List<Nsap> rdis) {
        var out = new WireWriter();
        rdis.stream()
                .takeWhile(rdi -> out.length() + 1 + rdi.length() <= MAX_RDI_LIST)
                .forEachOrdered(rdi -> out.lv(rdi.octets()));
        return out.toOctets();
    }
}
