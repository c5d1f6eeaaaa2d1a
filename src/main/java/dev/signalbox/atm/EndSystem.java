package dev.signalbox.atm;

import dev.signalbox.atm.fabric.CallTable;
import dev.signalbox.atm.fabric.Filters;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Leg;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.LinkProfile;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ContractElements;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.ExtendedQos;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.Subfields;
import dev.signalbox.atm.q2931.TrafficDescriptor;
import dev.signalbox.atm.q2931.TransitDelay;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.atm.work.Pacer;
import dev.signalbox.time.Scheduler;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The user side of a UNI (af-cs-0173 section 9). Commands belong to the scheduler's thread. */
public final class EndSystem {
    private static final Clearing HUNG_UP = Clearing.of(CauseCode.NORMAL_CLEARING);

    private final @Nullable AtmAddress own;
    private final Scheduler scheduler;
    private final Consumer<Event> listener;
    private final Link link;
    private final Backlog backlog;
    private final Pacer pacer;
    private final Filters filters = new Filters();
    private final CallTable table = new CallTable();
    private final Map<Integer, Call> calls = new LinkedHashMap<>();
    private boolean answering = true;
    private boolean rerouting = true;
    private int lastNumber;

    /** Told on the scheduler's thread, and never from inside {@link #place}. */
    public sealed interface Event {
        /** The call is active. */
        record Connected(UserCall call) implements Event {}

        /** The call was refused, or has ended, whoever ended it. */
        record Cleared(UserCall call, Failure failure) implements Event {}
    }

    public EndSystem(
            int ifIndex,
            @Nullable AtmAddress own,
            Timers timers,
            Scheduler scheduler,
            Consumer<byte[]> output,
            Consumer<Event> listener) {
        this.own = own;
        this.scheduler = scheduler;
        this.listener = listener;
        backlog = new Backlog(scheduler);
        pacer = new Pacer(scheduler);
        link = new Link(
                new LinkProfile(
                        ifIndex,
                        LinkProfile.Side.USER,
                        true,
                        false,
                        true,
                        Topology.UNLIMITED,
                        SwitchSettings.MOST_CALLS,
                        timers,
                        null),
                new Link.Host(scheduler, backlog, (index, message) -> output.accept(message), this::offered));
    }

    public void linkUp() {
        link.signallingUp();
    }

    public void linkDown() {
        link.signallingDown();
    }

    /** As {@link #linkDown}, when a manager is the cause: no call waits for T309. */
    public void failLink() {
        link.fail();
    }

    public void receive(byte[] message) {
        link.receive(message);
    }

    /** A filter that asks for hard rerouting asks for it from end to end: a user can ask for nothing else. */
    public void setFilters(Collection<Filter> active) {
        filters.set(active);
    }

    public void setAnswering(boolean answer) {
        answering = answer;
    }

    /** Without it, the Rerouting services element is neither sent nor read. */
    public void setRerouting(boolean supported) {
        rerouting = supported;
    }

    public UserCall place(AtmAddress called, boolean path, Contract contract) {
        Elements setup = ContractElements.of(contract, path).plus(PartyNumber.called(called));
        if (own != null) {
            setup = setup.plus(PartyNumber.calling(own));
        }
        var call = new Call(setup, Traffic.of(contract.category(), path, setup.get(TrafficDescriptor.TYPE)), true);
        // 9.2.1.
        Elements asking =
                ReroutingServices.NONE.addingInterDomainHard(call.wantsHard()).putIn(setup);
        pacer.submit(Pacer.Priority.NEW_CALL, slot -> call.dial(asking, slot));
        return call;
    }

    public void release(UserCall call) {
        Call held = calls.get(call.number());
        if (held != null) {
            held.end(HUNG_UP);
        }
    }

    public void releaseAll() {
        backlog.addEach(List.copyOf(calls.values()).iterator(), this::release);
        backlog.runSlice();
    }

    /** Whether no call is left, and every release has been acknowledged. */
    public boolean isIdle() {
        return calls.isEmpty() && link.connections() == 0;
    }

    public View<Endpoint, CallStatus> channels() {
        return table.channels();
    }

    public View<Endpoint, CallStatus> paths() {
        return table.paths();
    }

    /** 9.2.2: the called user activates what was asked for, or what it wants, but only if the network offers it. */
    private void offered(Leg leg, Elements setup, Traffic traffic) {
        if (!answering) {
            leg.release(Clearing.of(CauseCode.CALL_REJECTED));
            return;
        }
        var call = new Call(setup, traffic, false);
        ReroutingServices offer = ReroutingServices.in(setup);
        boolean hard = rerouting && offer.advertisesHard() && (offer.interDomainHard() || call.wantsHard());
        Elements delays =
                setup.keep(element -> element.id() == TransitDelay.TYPE.id() || element.id() == ExtendedQos.TYPE.id());
        Elements connect = ReroutingServices.NONE.addingInterDomainHard(hard).putIn(delays);
        leg.attach(call);
        leg.connect(connect);
        call.connected(leg, connect);
    }

    private final class Call implements UserCall, Owner {
        private final int number = ++lastNumber;
        private final @Nullable AtmAddress calling;
        private final AtmAddress called;
        private final Traffic traffic;
        private final boolean placed;
        private volatile Answer answer = new Answer(new Endpoint(link.ifIndex(), 0, 0), false, Delays.NONE, 0);
        private @Nullable Party leg;
        private Pacer.@Nullable Slot slot;

        Call(Elements setup, Traffic traffic, boolean placed) {
            this.traffic = traffic;
            this.placed = placed;
            calling = PartyNumber.callingIn(setup);
            called = setup.get(PartyNumber.CALLED);
            calls.put(number, this);
        }

        boolean wantsHard() {
            var subject = new Filter.Subject(!placed, link.ifIndex(), kind(), category(), calling, called);
            return rerouting && filters.decide(Capability.ALL, subject).hard() != HardService.NONE;
        }

        void dial(Elements setup, Pacer.Slot granted) {
            slot = granted;
            if (!calls.containsKey(number)) {
                granted.free();
                return;
            }
            try {
                leg = link.call(setup, traffic, this);
            } catch (CallRefused refused) {
                end(refused.clearing());
            }
        }

        @Override
        public void connected(Party party, Elements connect) {
            leg = party;
            if (slot != null) {
                slot.free();
            }
            boolean hard = rerouting && ReroutingServices.in(connect).interDomainHard();
            answer = new Answer(party.endpoint(), hard, Delays.cumulativeIn(connect), scheduler.nanos());
            table.add(this);
            listener.accept(new Event.Connected(this));
        }

        @Override
        public void relayed(Party party, MessageType type, Elements elements) {
            // Ringing and notifications change nothing that a user of this class sees.
        }

        @Override
        public void released(Party party, Clearing clearing) {
            end(clearing);
        }

        void end(Clearing clearing) {
            if (slot != null) {
                slot.free();
            }
            if (leg != null) {
                leg.release(clearing);
            }
            calls.remove(number);
            table.remove(this);
            listener.accept(new Event.Cleared(this, clearing.toFailure()));
        }

        @Override
        public int number() {
            return number;
        }

        @Override
        public @Nullable AtmAddress calling() {
            return calling;
        }

        @Override
        public AtmAddress called() {
            return called;
        }

        @Override
        public @Nullable Duration delay() {
            return duration(answer.delays().transit());
        }

        @Override
        public @Nullable Duration delayVariation() {
            return duration(answer.delays().forwardVariation());
        }

        @Override
        public Endpoint endpoint() {
            return answer.endpoint();
        }

        @Override
        public ConnectionKind kind() {
            return ConnectionKind.of(traffic.path(), false);
        }

        @Override
        public ServiceCategory category() {
            return traffic.category();
        }

        @Override
        public boolean isCallingSide() {
            return placed;
        }

        @Override
        public long since() {
            return answer.nanos();
        }

        @Override
        public HardService hard() {
            return answer.hard() ? HardService.INTER_DOMAIN : HardService.NONE;
        }
    }

    private record Answer(Endpoint endpoint, boolean hard, Delays delays, long nanos) {}

    private static @Nullable Duration duration(int micros) {
        return micros == Subfields.ABSENT ? null : Duration.ofNanos(micros * 1000L);
    }
}
