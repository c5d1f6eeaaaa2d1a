package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.link.Resources;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.SoftEndpoint;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.work.Cache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The far ends of other switches' soft PVCs, which this switch answers for its ports. */
final class SoftTargets {
    private static final Clearing PORT_DOWN = Clearing.of(CauseCode.DESTINATION_OUT_OF_ORDER);

    private final Fabric fabric;
    private final Map<Endpoint, Target> targets = new HashMap<>();
    private final Cache<AtmAddress, AtmAddress> callers = new Cache<>();

    SoftTargets(Fabric fabric) {
        this.fabric = fabric;
    }

    Party terminate(Link port, Elements setup, Traffic traffic) throws CallRefused {
        SoftEndpoint wanted = setup.get(SoftEndpoint.CALLED);
        AtmAddress calling = PartyNumber.callingIn(setup);
        AtmAddress caller = calling == null ? null : callers.get(calling, same -> same);
        SoftEndpoint callerEnd = setup.find(SoftEndpoint.CALLING);
        var named = new Endpoint(port.ifIndex(), wanted.vpi(), wanted.vci());
        Target holder = targets.get(named);
        if (holder != null && holder.isLeftOverFrom(caller, callerEnd)) {
            holder.drop(Clearing.of(CauseCode.NORMAL_CLEARING));
        }
        Resources.Reservation reservation = port.resources().reserve(traffic.forwardRate(), traffic.backwardRate());
        try {
            if (wanted.selection() == SoftEndpoint.Selection.ANY) {
                reservation.claimAny(traffic.path());
            } else {
                reservation.claim(ConnectionId.of(named), traffic.path());
            }
        } catch (CallRefused taken) {
            reservation.free();
            throw new CallRefused(CauseCode.SOFT_PVC_ENDPOINT_UNAVAILABLE);
        }
        var target = new Target(port, reservation, caller, callerEnd);
        targets.put(target.endpoint(), target);
        return target;
    }

    void portDown(Link port) {
        List<Target> lost = targets.values().stream()
                .filter(target -> target.port.equals(port))
                .toList();
        fabric.backlog().addEach(lost.iterator(), target -> target.drop(PORT_DOWN));
    }

    private final class Target implements Party {
        private final Link port;
        private final Resources.Reservation reservation;
        private final Endpoint endpoint;
        private final @Nullable AtmAddress caller;
        private final @Nullable SoftEndpoint callerEnd;
        private @Nullable Owner owner;

        Target(
                Link port,
                Resources.Reservation reservation,
                @Nullable AtmAddress caller,
                @Nullable SoftEndpoint callerEnd) {
            this.port = port;
            this.reservation = reservation;
            this.caller = caller;
            this.callerEnd = callerEnd;
            endpoint = reservation.endpoint();
        }

        /** A source that calls afresh has given up the old call, or forgotten it, and will never reroute it. */
        boolean isLeftOverFrom(@Nullable AtmAddress newCaller, @Nullable SoftEndpoint newCallerEnd) {
            CallStatus call = fabric.calls().get(endpoint);
            return call != null
                    && call.state() == ReroutingState.HARD_REROUTE_INDICATED
                    && caller != null
                    && caller.equals(newCaller)
                    && Objects.equals(callerEnd, newCallerEnd);
        }

        void drop(Clearing clearing) {
            Owner told = owner;
            release(clearing);
            if (told != null) {
                told.released(this, clearing);
            }
        }

        @Override
        public Link link() {
            return port;
        }

        @Override
        public Endpoint endpoint() {
            return endpoint;
        }

        @Override
        public boolean isSoftPvcEnd() {
            return true;
        }

        @Override
        public void attach(Owner newOwner) {
            owner = newOwner;
        }

        @Override
        public void connect(Elements elements) {
            throw new IllegalStateException("the called end of a soft PVC is never answered");
        }

        @Override
        public void relay(MessageType type, Elements elements) {
            // There is no signalling user to tell.
        }

        @Override
        public void release(Clearing clearing) {
            owner = null;
            reservation.free();
            targets.remove(endpoint, this);
        }
    }
}
