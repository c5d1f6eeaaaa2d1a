package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.ContractElements;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One real switch, with the test playing all its neighbours message by message. */
final class Bench implements Scheduler {
    final ManualClock clock = new ManualClock();
    final AtmSwitch engine;
    final List<AtmEvent> events = new ArrayList<>();
    private final ManualClock immediate = new ManualClock();
    private final List<Sent> sent = new ArrayList<>();
    private final String name;
    private int lastReference;

    /** A call reference on an interface; {@code ours} if the test chose it. */
    record Ref(int ifIndex, int value, boolean ours) {}

    record Sent(Ref ref, MessageType type, Elements elements) {
        int cause() {
            return elements.get(Cause.TYPE).value();
        }

        String diagnostics() {
            return elements.get(Cause.TYPE).diagnostics().toHex();
        }

        int reroutingCause() {
            ReroutingCause cause = elements.find(ReroutingCause.TYPE);
            return cause == null ? 0 : cause.value();
        }
    }

    Bench(Layout layout, String name) {
        this.name = name;
        engine = new AtmSwitch(layout.settings(name), this, new Random(1), this::record, events::add);
        engine.interfaces().rows().forEach(link -> engine.linkUp(link.ifIndex()));
        work();
    }

    static Message decode(byte[] bytes) {
        try {
            return Message.decode(bytes);
        } catch (MalformedPdu malformed) {
            throw new AssertionError("the engine sent a malformed message", malformed);
        }
    }

    static Elements setupTo(AtmAddress called, Contract contract) {
        return ContractElements.of(contract, false).plus(PartyNumber.called(called));
    }

    static Elements cause(CauseCode code) {
        return Elements.of(Cause.of(code).toElement());
    }

    private void record(int ifIndex, byte[] bytes) {
        Message message = decode(bytes);
        sent.add(new Sent(
                new Ref(ifIndex, message.callReference(), message.toOriginator()), message.type(), message.elements()));
    }

    @Override
    public long nanos() {
        return clock.nanos();
    }

    /** Work that the switch defers waits for {@link #work}, so that a test can act in the states between. */
    @Override
    public Timer schedule(Duration delay, Runnable expiry) {
        return (delay.isZero() ? immediate : clock).schedule(delay, expiry);
    }

    void work() {
        immediate.advance(Duration.ZERO);
    }

    /** Sends a SETUP that has come along a route such as "abc", which names this switch and the one before it. */
    Ref offerAlong(String route, Elements setup) {
        List<TransitList.Transit> transits = route.chars()
                .mapToObj(each -> new TransitList.Transit(NodeId.of(Layout.address(Character.toString(each))), 0))
                .toList();
        int here = route.indexOf(name);
        return offer(
                Layout.ifIndexTo(route.substring(here - 1)),
                TransitList.push(setup, new TransitList(here, transits).toElement()));
    }

    Ref offer(int ifIndex, Elements setup) {
        var ref = new Ref(ifIndex, ++lastReference, true);
        send(ref, MessageType.SETUP, setup);
        return ref;
    }

    void send(Ref ref, MessageType type, Elements elements) {
        send(ref, type.code(), Element.ITU, elements);
    }

    void send(Ref ref, int type, int instruction, Elements elements) {
        int discriminator = ref.ifIndex() == Layout.UNI ? Message.UNI : Message.PNNI;
        engine.receive(
                ref.ifIndex(),
                new Message(discriminator, ref.value(), !ref.ours(), type, instruction, elements).encode());
    }

    void proceed(Ref ref) {
        send(
                ref,
                MessageType.CALL_PROCEEDING,
                Elements.of(
                        ConnectionId.of(new Endpoint(0, 9, 32 + ref.value())).toElement()));
    }

    void answer(Ref ref, Elements connect) {
        proceed(ref);
        send(ref, MessageType.CONNECT, connect);
    }

    /** What the switch has sent since the last time of asking. */
    List<Sent> take() {
        List<Sent> taken = List.copyOf(sent);
        sent.clear();
        return taken;
    }

    /** The same, which must hold exactly one message of this type. */
    Sent take(MessageType type) {
        List<Sent> taken = take();
        List<Sent> matching = taken.stream().filter(each -> each.type() == type).toList();
        assertThat(matching).as("%s among %s", type, taken).hasSize(1);
        return matching.get(0);
    }

    CallStatus call() {
        return engine.channels().rows().findFirst().orElseThrow();
    }
}
