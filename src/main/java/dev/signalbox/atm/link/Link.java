package dev.signalbox.atm.link;

import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.RestartScope;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One end of an interface: its legs, its resources and whether its signalling is up. */
public final class Link implements InterfaceStatus {
    private static final int IN = 0;
    private static final int OUT = 1;
    private static final int ERRORS = 2;
    /** The heap that one peer's unanswered SETUPs may hold: some 9,000 ordinary ones. */
    private static final long MAX_UNANSWERED_BYTES = 16 << 20;

    private final Host host;
    private final Resources resources;
    private final Receiver receiver = new Receiver(this);
    private final AtomicLongArray counts = new AtomicLongArray(3);
    private Map<Integer, Leg> legs = new HashMap<>();
    private volatile LinkProfile profile;
    private volatile boolean up;
    private volatile boolean draining;
    private boolean enabled = true;
    private int lastReference;
    private long unansweredBytes;
    private Timer t309 = Timer.STOPPED;
    private Timer t316 = Timer.STOPPED;

    /** What a link needs of the node that it is part of. */
    public record Host(Scheduler scheduler, Backlog backlog, Sender sender, Answerer answerer) {}

    /** Puts a message on the wire. */
    @FunctionalInterface
    public interface Sender {
        void send(int ifIndex, byte[] message);
    }

    /** Takes a call that has been admitted. Unless it releases or connects the leg at once, the call proceeds. */
    @FunctionalInterface
    public interface Answerer {
        void offered(Leg leg, Elements setup, Traffic traffic);
    }

    public Link(LinkProfile profile, Host host) {
        this.profile = profile;
        this.host = host;
        resources = new Resources(profile);
    }

    public LinkProfile profile() {
        return profile;
    }

    /** For a change that leaves its calls standing. */
    public void setProfile(LinkProfile changed) {
        profile = changed;
        resources.setCapacity(changed.capacity());
    }

    public Resources resources() {
        return resources;
    }

    public LinkProfile.Side side() {
        return profile.side();
    }

    public void signallingUp() {
        up = true;
        if (t309.isRunning()) {
            t309.cancel();
            audit();
        }
    }

    /** Q.2931 5.6.10. T309 never runs inside a domain, where it would only put off the hard reroute. */
    public void signallingDown() {
        Duration grace = profile.timers().t309();
        if (grace.isZero() || !isInterDomain()) {
            fail();
        } else if (up) {
            up = false;
            t316.cancel();
            drop(leg -> !leg.isActive(), CauseCode.DESTINATION_OUT_OF_ORDER);
            // An enquiry that is lost with the connection must not stand in for the one that follows its return.
            legs.values().forEach(Leg::stopEnquiring);
            t309 = scheduler().schedule(grace, this::fail);
        }
    }

    /** Clears every signalled call, without waiting for the connection to return. */
    public void fail() {
        up = false;
        t309.cancel();
        t316.cancel();
        drop(leg -> true, CauseCode.DESTINATION_OUT_OF_ORDER);
    }

    public void setDraining(boolean drain) {
        draining = drain;
    }

    public void setEnabled(boolean enable) {
        enabled = enable;
    }

    /** A port's administrative state, which is all that a soft PVC's end needs. */
    public boolean isEnabled() {
        return enabled;
    }

    public boolean takesNewCalls() {
        return up && enabled && !draining && !isRestarting();
    }

    public void receive(byte[] message) {
        if (up) {
            counts.incrementAndGet(IN);
            receiver.receive(message);
        }
    }

    /** Sends a SETUP, if there is room for the call. */
    public Leg call(Elements setup, Traffic traffic, Owner owner) throws CallRefused {
        if (!takesNewCalls()) {
            throw new CallRefused(CauseCode.DESTINATION_OUT_OF_ORDER);
        }
        Resources.Reservation reservation = admit(traffic, null, profile.assignsChannels());
        do {
            lastReference = lastReference % (Message.DUMMY_REFERENCE - 1) + 1;
        } while (legs.containsKey(Leg.key(lastReference, true)));
        var leg = new Leg(this, lastReference, true, traffic, reservation);
        legs.put(leg.key(), leg);
        leg.attach(owner);
        leg.sendSetup(
                leg.hasChannel() ? setup.with(ConnectionId.of(leg.endpoint()).toElement()) : setup);
        return leg;
    }

    /** Admits a received SETUP. */
    Leg accept(int reference, Elements setup, Traffic traffic) throws CallRefused {
        if (draining || !enabled) {
            throw new CallRefused(Clearing.crankback(CauseCode.NEXT_NODE_UNREACHABLE, new Crankback.ThisLink()));
        }
        try {
            if (unansweredBytes > MAX_UNANSWERED_BYTES) {
                throw new CallRefused(CauseCode.RESOURCE_UNAVAILABLE);
            }
            Resources.Reservation reservation = admit(traffic.swapped(), setup.find(ConnectionId.TYPE), true);
            var leg = new Leg(this, reference, false, traffic, reservation);
            legs.put(leg.key(), leg);
            leg.charge(heapHeldBy(setup));
            return leg;
        } catch (CallRefused full) {
            throw full.blocking(new Crankback.ThisLink());
        }
    }

    /** Roughly: the call's objects, each element's, and the copy that is kept for sending again. */
    private static int heapHeldBy(Elements setup) {
        int bytes = 600;
        for (Element element : setup) {
            bytes += 80 + 2 * element.length();
        }
        return bytes;
    }

    void addUnanswered(int bytes) {
        unansweredBytes += bytes;
    }

    private Resources.Reservation admit(Traffic outward, @Nullable ConnectionId named, boolean assign)
            throws CallRefused {
        if (legs.size() >= profile.maxLegs()) {
            throw new CallRefused(CauseCode.RESOURCE_UNAVAILABLE);
        }
        Resources.Reservation reservation = resources.reserve(outward.forwardRate(), outward.backwardRate());
        try {
            if (named != null) {
                reservation.claim(named, outward.path());
            } else if (assign) {
                reservation.claimAny(outward.path());
            }
            return reservation;
        } catch (CallRefused noChannel) {
            reservation.free();
            throw noChannel;
        }
    }

    /** Q.2931 5.5.1: clears every call, and has the peer do the same. */
    public void restart(Runnable unanswered) {
        if (up && !isRestarting()) {
            drop(leg -> true, CauseCode.TEMPORARY_FAILURE);
            Elements everything = Elements.of(RestartScope.EVERYTHING.toElement());
            byte[] restart = encode(Message.GLOBAL_REFERENCE, false, MessageType.RESTART, everything);
            t316 = new Retransmission(this, restart, profile.timers().t316(), unanswered);
        }
    }

    boolean isRestarting() {
        return t316.isRunning();
    }

    void restartAcknowledged() {
        t316.cancel();
    }

    /** Q.2931 5.6.11: asks the peer about every call, and clears those that it does not have. */
    public void audit() {
        host.backlog().addEach(legs().iterator(), Leg::enquire);
    }

    /** A copy. */
    public List<Leg> legs() {
        return new ArrayList<>(legs.values());
    }

    /** Frees the legs at once, so that the link can be used again, and tells their calls a slice at a time. */
    void drop(Predicate<Leg> chosen, CauseCode cause) {
        List<Leg> dropped = legs.values().stream().filter(chosen).toList();
        if (dropped.isEmpty()) {
            return;
        }
        if (dropped.size() == legs.size()) {
            legs = new HashMap<>();
        }
        dropped.forEach(Leg::close);
        Clearing clearing = Clearing.local(Cause.of(cause));
        host.backlog().addEach(dropped.iterator(), leg -> leg.indicateRelease(clearing));
    }

    @Nullable
    Leg leg(int reference, boolean outgoing) {
        return legs.get(Leg.key(reference, outgoing));
    }

    void forget(Leg leg) {
        legs.remove(leg.key(), leg);
    }

    void send(int reference, boolean toOriginator, MessageType type, Elements elements) {
        transmit(encode(reference, toOriginator, type, elements));
    }

    byte[] encode(int reference, boolean toOriginator, MessageType type, Elements elements) {
        return new Message(side().discriminator(), reference, toOriginator, type, Dialect.outward(elements, profile))
                .encode();
    }

    void transmit(byte[] message) {
        if (up) {
            counts.incrementAndGet(OUT);
            host.sender().send(ifIndex(), message);
        }
    }

    void countError() {
        counts.incrementAndGet(ERRORS);
    }

    Host host() {
        return host;
    }

    Scheduler scheduler() {
        return host.scheduler();
    }

    @Override
    public int ifIndex() {
        return profile.ifIndex();
    }

    @Override
    public InterfaceKind kind() {
        return side().kind();
    }

    @Override
    public boolean isInterDomain() {
        return profile.interDomain();
    }

    @Override
    public boolean isSignallingUp() {
        return up;
    }

    @Override
    public boolean isDraining() {
        return draining;
    }

    @Override
    public int connections() {
        return resources.usage().connections();
    }

    @Override
    public long capacity() {
        return profile.capacity();
    }

    @Override
    public long reservedOut() {
        return resources.usage().out();
    }

    @Override
    public long reservedIn() {
        return resources.usage().in();
    }

    @Override
    public long messagesIn() {
        return counts.get(IN);
    }

    @Override
    public long messagesOut() {
        return counts.get(OUT);
    }

    @Override
    public long protocolErrors() {
        return counts.get(ERRORS);
    }
}
