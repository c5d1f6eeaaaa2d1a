package dev.signalbox.cmip.objects;

import static dev.signalbox.cmip.schema.IdrpDefinitions.ADJACENT_BIS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_NET;
import static dev.signalbox.cmip.schema.IdrpDefinitions.CHECK_INTERVAL;
import static dev.signalbox.cmip.schema.IdrpDefinitions.CORRUPT_ADJ_RIB_IN;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ENTER_FSM_STATE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ERROR_BISPDU_CONNECTION_CLOSE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ERROR_BISPDU_SENT;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ERROR_CODE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ERROR_INFO;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ERROR_SUBCODE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.FSM_STATE_CHANGE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.IDRP_CONFIG;
import static dev.signalbox.cmip.schema.IdrpDefinitions.IDRP_CONFIG_ID;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LOCAL_RDC_CONFIG;
import static dev.signalbox.cmip.schema.IdrpDefinitions.NEW_STATE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.OLD_STATE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.OPEN_BISPDU_RDC_ERROR;
import static dev.signalbox.cmip.schema.IdrpDefinitions.PACKET_BOMB;
import static dev.signalbox.cmip.schema.IdrpDefinitions.REMOTE_BIS_NET;
import static dev.signalbox.cmip.schema.IdrpDefinitions.REMOTE_RDC_CONFIG;
import static dev.signalbox.cmip.schema.IdrpDefinitions.RIB_INTEGRITY_FAILURE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.SOURCE_BIS_NET;
import static dev.signalbox.cmip.schema.IdrpDefinitions.SOURCE_BIS_RDC;
import static dev.signalbox.cmip.schema.IdrpDefinitions.SOURCE_BIS_RDI;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.cmip.schema.Term;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.route.Confederations;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The router's events as notifications (ISO/IEC 10747 11.3). */
public final class RouterEvents {
    private static final int OPEN_ERROR = 1;
    private static final int UPDATE_ERROR = 2;
    private static final int HOLD_TIMER_EXPIRED = 3;
    private static final int LAST_OPEN_SUBCODE = 7;
    private static final int LAST_UPDATE_SUBCODE = 13;
    private static final int MAX_ERROR_INFO = 50;

    private final Subject router;

    RouterEvents(Nsap localNet) {
        router = new Subject(
                IDRP_CONFIG.id(), SystemObjects.ENTITY.child(IDRP_CONFIG_ID.is(Addresses.encode(localNet))));
    }

    /** Takes events on the router's loop, where it only notes the time. The agent builds the notification later. */
    public static Consumer<IdrpEvent> reporter(Bis bis, Consumer<Supplier<Optional<Notification>>> agent) {
        return event -> {
            Instant time = Instant.now();
            Nsap localNet = bis.settings().net();
            agent.accept(() -> new RouterEvents(localNet).notification(event, time));
        };
    }

    /** Empty for an event that the GDMO has no notification for. */
    Optional<Notification> notification(IdrpEvent event, Instant time) {
        Ber net = Addresses.encode(event.net());
        AttributeValue remote = REMOTE_BIS_NET.is(net);
        if (event instanceof IdrpEvent.FsmEntered) {
            return Optional.of(Notification.information(router, time, ENTER_FSM_STATE, List.of(remote)));
        }
        if (event instanceof IdrpEvent.StateChanged change) {
            return Optional.of(Notification.information(
                    router,
                    time,
                    FSM_STATE_CHANGE,
                    List.of(
                            remote,
                            NEW_STATE.is(RouterValues.state(change.to())),
                            OLD_STATE.is(RouterValues.state(change.from())))));
        }
        if (event instanceof IdrpEvent.NeighborAdded || event instanceof IdrpEvent.NeighborRemoved) {
            var adjacency = new Subject(ADJACENT_BIS.id(), router.name().child(BIS_NET.is(net)));
            Term type = event instanceof IdrpEvent.NeighborAdded
                    ? SystemDefinitions.OBJECT_CREATION
                    : SystemDefinitions.OBJECT_DELETION;
            return Optional.of(Notification.lifecycle(adjacency, time, type, List.of(BIS_NET.is(net))));
        }
        return alarm(event, remote).map(alarm -> Notification.alarm(router, time, alarm.problem(), alarm.parameters()));
    }

    private record Alarm(Term problem, List<AttributeValue> parameters) {}

    private static Optional<Alarm> alarm(IdrpEvent event, AttributeValue remote) {
        if (event instanceof IdrpEvent.ErrorSent sent) {
            return Optional.of(new Alarm(ERROR_BISPDU_SENT, error(remote, sent.error())));
        }
        if (event instanceof IdrpEvent.ErrorReceived received) {
            return Optional.of(new Alarm(ERROR_BISPDU_CONNECTION_CLOSE, error(remote, received.error())));
        }
        if (event instanceof IdrpEvent.ConfederationMismatch mismatch) {
            return Optional.of(new Alarm(
                    OPEN_BISPDU_RDC_ERROR,
                    List.of(
                            remote,
                            REMOTE_RDC_CONFIG.is(Addresses.encode(mismatch.remote())),
                            LOCAL_RDC_CONFIG.is(
                                    Addresses.encode(mismatch.local().outerFirst())))));
        }
        if (event instanceof IdrpEvent.CorruptAdjRibIn corrupt) {
            // The router reports each failed check by itself, so the count of failures is one.
            return Optional.of(new Alarm(
                    CORRUPT_ADJ_RIB_IN,
                    List.of(
                            remote,
                            RIB_INTEGRITY_FAILURE.is(Ber.integer(1)),
                            CHECK_INTERVAL.is(Ber.integer(RouterValues.seconds(corrupt.checkInterval()))))));
        }
        return event instanceof IdrpEvent.PacketBomb bomb
                ? Optional.of(new Alarm(PACKET_BOMB, source(bomb)))
                : Optional.empty();
    }

    private static List<AttributeValue> source(IdrpEvent.PacketBomb bomb) {
        List<AttributeValue> parameters = new ArrayList<>(List.of(SOURCE_BIS_NET.is(Addresses.encode(bomb.net()))));
        Open open = bomb.open();
        if (open != null) {
            parameters.add(SOURCE_BIS_RDI.is(Addresses.encode(open.rdi())));
            open.confederations().stream()
                    .limit(Confederations.MAX_CONFEDERATIONS)
                    .forEach(rdc -> parameters.add(SOURCE_BIS_RDC.is(Addresses.encode(rdc))));
        }
        return parameters;
    }

    private static List<AttributeValue> error(AttributeValue remote, ErrorReport error) {
        List<AttributeValue> parameters = new ArrayList<>(List.of(remote, ERROR_CODE.is(Ber.enumerated(error.code()))));
        if (error.code() != HOLD_TIMER_EXPIRED) {
            parameters.add(ERROR_SUBCODE.is(subcode(error.code(), error.subcode())));
        }
        if (!error.data().isEmpty()) {
            parameters.add(ERROR_INFO.is(
                    Ber.octets(error.data().slice(0, Math.min(error.data().length(), MAX_ERROR_INFO)))));
        }
        return parameters;
    }

    private static Ber subcode(int code, int onWire) {
        if (code == OPEN_ERROR && onWire >= 1 && onWire <= LAST_OPEN_SUBCODE) {
            // Management kept a subcode 3 that the wire dropped.
            return Ber.enumerated(onWire < 3 ? onWire : onWire + 1).as(0x80);
        }
        return Ber.integer(onWire)
                .as(code == UPDATE_ERROR && onWire >= 1 && onWire <= LAST_UPDATE_SUBCODE ? 0x81 : 0x82);
    }
}
