package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The links that ATM-MIB shows: every connected call's, and those that soft PVCs hold while they are down. */
record VirtualLinks(View<Endpoint, CallStatus> calls, View<Endpoint, SoftPvcStatus> softPvcs)
        implements View<Endpoint, VirtualLinks.Link> {
    /** AtmConnKind. */
    enum Kind {
        PVC,
        SVC_INCOMING,
        SVC_OUTGOING,
        SPVC_INITIATOR,
        SPVC_TARGET
    }

    /** @param since the node's uptime when {@code up} last changed */
    record Link(boolean up, Duration since, Kind kind) {
        static Link of(CallStatus call) {
            Kind kind = switch (call.kind()) {
                case SOFT_CHANNEL, SOFT_PATH -> call.isCallingSide() ? Kind.SPVC_INITIATOR : Kind.SPVC_TARGET;
                // A caller's switch received the SETUP on this link; the caller itself sent it.
                case SWITCHED_CHANNEL, SWITCHED_PATH, OTHER ->
                    call.isCallingSide() == (call instanceof UserCall) ? Kind.SVC_OUTGOING : Kind.SVC_INCOMING;
            };
            return new Link(
                    call.state().phase() != ReroutingState.Phase.HARD_REROUTE, Duration.ofNanos(call.since()), kind);
        }

        static Link of(SoftPvcStatus pvc) {
            return new Link(
                    pvc.state() == SoftPvcStatus.State.CONNECTED, Duration.ofNanos(pvc.since()), Kind.SPVC_INITIATOR);
        }
    }

    @Override
    public @Nullable Link get(Endpoint key) {
        CallStatus call = calls.get(key);
        if (call != null) {
            return Link.of(call);
        }
        SoftPvcStatus pvc = softPvcs.get(key);
        return pvc == null ? null : Link.of(pvc);
    }

    @Override
    public Iterator<Map.Entry<Endpoint, Link>> all() {
        return new Merge(calls.all(), softPvcs.all());
    }

    @Override
    public Iterator<Map.Entry<Endpoint, Link>> from(Endpoint first) {
        return new Merge(calls.from(first), softPvcs.from(first));
    }

    private static final class Merge implements Iterator<Map.Entry<Endpoint, Link>> {
        private final Iterator<Map.Entry<Endpoint, CallStatus>> calls;
        private final Iterator<Map.Entry<Endpoint, SoftPvcStatus>> softPvcs;
        private Map.@Nullable Entry<Endpoint, CallStatus> call;
        private Map.@Nullable Entry<Endpoint, SoftPvcStatus> pvc;

        Merge(Iterator<Map.Entry<Endpoint, CallStatus>> calls, Iterator<Map.Entry<Endpoint, SoftPvcStatus>> softPvcs) {
            this.calls = calls;
            this.softPvcs = softPvcs;
            call = nextOf(calls);
            pvc = nextOf(softPvcs);
        }

        @Override
        public boolean hasNext() {
            return call != null || pvc != null;
        }

        @Override
        public Map.Entry<Endpoint, Link> next() {
            Map.Entry<Endpoint, Link> next;
            if (call != null && (pvc == null || call.getKey().compareTo(pvc.getKey()) <= 0)) {
                next = Map.entry(call.getKey(), Link.of(call.getValue()));
                call = nextOf(calls);
            } else if (pvc != null) {
                next = Map.entry(pvc.getKey(), Link.of(pvc.getValue()));
            } else {
                throw new NoSuchElementException();
            }
            if (pvc != null && pvc.getKey().equals(next.getKey())) {
                pvc = nextOf(softPvcs);
            }
            return next;
        }

        private static <T> @Nullable T nextOf(Iterator<T> rows) {
            return rows.hasNext() ? rows.next() : null;
        }
    }
}
