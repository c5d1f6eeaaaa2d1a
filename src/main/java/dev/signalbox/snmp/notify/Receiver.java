package dev.signalbox.snmp.notify;

import static java.util.Objects.requireNonNull;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.ReceiverConfig;
import dev.signalbox.config.snmp.TlsIdentity;
import dev.signalbox.config.snmp.Transport;
import dev.signalbox.config.snmp.Version;
import dev.signalbox.log.SparingLog;
import dev.signalbox.snmp.access.MibView;
import dev.signalbox.snmp.message.Dispatcher;
import dev.signalbox.snmp.message.Exchange;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.target.Destination;
import dev.signalbox.snmp.transport.Inbound;
import dev.signalbox.snmp.transport.Outlet;
import dev.signalbox.snmp.transport.Tls;
import dev.signalbox.time.Timer;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.mp.PduHandle;
import org.snmp4j.smi.Integer32;

/** Sends to one destination from a queue of its own, so that a dead one holds up no other. On the agent's loop only. */
final class Receiver {
    /** Counts in sbReceiverTable. */
    enum Fate {
        SENT,
        ACKNOWLEDGED,
        UNANSWERED,
        DROPPED
    }

    private static final int MAX_QUEUED = 1000;
    private static final int MAX_UNANSWERED = 32;

    /** One for the receiver's engine ID, and one for its clock. */
    private static final int REPORTS_PER_TRY = 2;

    private final Originator agent;
    private final Destination destination;
    private final MibView view;
    private final MibView filter;
    private final Dispatcher dispatcher;

    private final Deque<Raised> queue = new ArrayDeque<>();
    private final Map<Integer, Inform> unanswered = new HashMap<>();
    private final Map<Fate, Long> counts = new EnumMap<>(Fate.class);
    private final InetAddress source;
    private final Optional<TlsIdentity> identity;
    private @Nullable Outlet outlet;

    private static final class Inform {
        final Raised raised;
        final List<PduHandle> handles = new ArrayList<>();
        int retries;
        int reports;
        Timer timer = Timer.STOPPED;

        Inform(Raised raised) {
            this.raised = raised;
        }
    }

    Receiver(Originator agent, Destination destination) {
        this.agent = agent;
        this.destination = destination;

        view = new MibView(destination.view());
        filter = destination.filter().isEmpty() ? MibView.ALL : new MibView(destination.filter());
        source = agent.sourceFor(destination.address());
        identity = identityNow();
        dispatcher = new Dispatcher(
                agent.engine(),
                new ReceiverKeys(agent),
                new Statistics(),
                (from, user, cause) -> complain("its answer does not match the user's keys"),
                this::onAnswer);
    }

    /** Whether this receiver is still what the tables and the file now ask for. */
    boolean serves(Destination wanted) {
        return destination.equals(wanted)
                && source.equals(agent.sourceFor(wanted.address()))
                && identity.equals(identityNow());
    }

    long count(Fate fate) {
        return counts.getOrDefault(fate, 0L);
    }

    long queued() {
        return queue.size();
    }

    void offer(Raised raised) {
        if (!wants(raised)) {
            return;
        }
        if (queue.size() >= MAX_QUEUED) {
            // The oldest goes, since the newest says how things stand.
            queue.remove();
            drop("its queue is full");
        }
        queue.add(raised);
        pump();
    }

    void close() {
        queue.clear();
        unanswered.values().forEach(inform -> inform.timer.cancel());
        unanswered.clear();
        if (outlet != null) {
            outlet.close();
        }
    }

    private Optional<TlsIdentity> identityNow() {
        return agent.policy()
                .get()
                .config()
                .tls()
                .filter(unused -> destination.certificate().isPresent());
    }

    /** RFC 3413 3.3 and section 6. */
    private boolean wants(Raised raised) {
        return view.contains(raised.oid())
                && filter.contains(raised.oid())
                && raised.notification().varbinds().stream()
                        .allMatch(varbind -> view.contains(varbind.oid()) && !filter.excludes(varbind.oid()));
    }

    private void pump() {
        while (!queue.isEmpty() && unanswered.size() < MAX_UNANSWERED) {
            try {
                if (!outlet().ready()) {
                    return;
                }
            } catch (IOException failure) {
                queue.remove();
                drop("no socket can be opened");
                continue;
            }
            Raised raised = queue.remove();
            boolean sent =
                    destination.type() == ReceiverConfig.Type.TRAP ? send(raised, PDU.TRAP, 0) != null : inform(raised);
            if (sent) {
                tally(Fate.SENT);
            } else {
                drop("the host would not send it, or its user has no usable keys");
            }
        }
    }

    private Outlet outlet() throws IOException {
        if (outlet == null) {
            Endpoint to = destination.address();
            Inbound answers = (from, message) -> {
                if (from.endpoint().equals(to) && !unanswered.isEmpty()) {
                    dispatcher.accept(from, message);
                }
            };
            Tls tls = destination.certificate().isEmpty()
                    ? null
                    : Tls.client(
                            identity.orElseThrow(IOException::new),
                            destination.certificate().get());
            outlet = to.transport() == Transport.UDP
                    ? Outlet.udp(agent.loop(), source, to, answers)
                    : Outlet.stream(agent.loop(), source, to, tls, answers, this::pump);
        }
        return outlet;
    }

    private boolean inform(Raised raised) {
        var inform = new Inform(raised);
        PduHandle handle = send(raised, PDU.INFORM, 0);
        if (handle == null) {
            return false;
        }
        inform.handles.add(handle);
        unanswered.put(handle.getTransactionID(), inform);
        inform.timer = agent.timers().schedule(destination.timeout(), () -> onTimeout(inform));
        return true;
    }

    /** @param requestId 0 to have one chosen */
    private @Nullable PduHandle send(Raised raised, int type, int requestId) {
        Version version = destination.security().version();
        PDU pdu = switch (version) {
            case V1 -> raised.version1Trap(Originator.actualSource(source, destination.address()));
            case V2C -> new PDU();
            case V3 -> new ScopedPDU();
        };
        if (version != Version.V1) {
            pdu.setType(type);
            pdu.setRequestID(new Integer32(requestId));
        }
        try {
            return dispatcher.send(outlet(), destination.security(), pdu, raised.varbinds(version));
        } catch (IOException failure) {
            return null;
        }
    }

    private void repeat(Inform inform) {
        PduHandle handle = send(inform.raised, PDU.INFORM, inform.handles.get(0).getTransactionID());
        if (handle != null) {
            inform.handles.add(handle);
        }
    }

    private void onTimeout(Inform inform) {
        // It may have restarted under a new engine ID, in which case its reports would be ignored.
        dispatcher.forget(requireNonNull(outlet));
        if (inform.retries++ < destination.retries()) {
            inform.reports = 0;
            repeat(inform);
            inform.timer = agent.timers().schedule(destination.timeout(), () -> onTimeout(inform));
        } else {
            complain("an inform went unanswered");
            finish(inform, Fate.UNANSWERED);
        }
    }

    private void onAnswer(Exchange answer) {
        Inform inform = unanswered.get(answer.requestId());
        if (inform != null && answer.pdu().getType() == PDU.RESPONSE) {
            finish(inform, Fate.ACKNOWLEDGED);
        } else if (inform != null && answer.pdu().getType() == PDU.REPORT && inform.reports++ < REPORTS_PER_TRY) {
            repeat(inform);
        }
    }

    private void finish(Inform inform, Fate fate) {
        inform.timer.cancel();
        unanswered.remove(inform.handles.get(0).getTransactionID());
        dispatcher.release(inform.handles.get(0));
        tally(fate);
        pump();
    }

    private void drop(String cause) {
        tally(Fate.DROPPED);
        complain(cause);
    }

    private void tally(Fate fate) {
        counts.merge(fate, 1L, Long::sum);
    }

    private void complain(String cause) {
        agent.log()
                .warn(
                        () -> "receiver " + SparingLog.quote(destination.name(), 32) + " at " + destination.address(),
                        cause);
    }
}
