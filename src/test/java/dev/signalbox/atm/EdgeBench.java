package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.status.CallStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A call from a to c through b, at one of its two edge nodes. The test plays the user outside and the other edge, and
 * names the connections as the state tables do.
 */
final class EdgeBench {
    static final int FAR_KEY = 77;

    final Bench bench;
    final boolean source;
    final Bench.Ref outside;
    final Bench.Ref incumbent;
    final CallStatus call;
    final int key;
    /** Names no call until there is a rerouting connection. */
    Bench.Ref rerouting = new Bench.Ref(Layout.ifIndexTo("d"), 999, true);

    int incarnation;

    EdgeBench(boolean source, SoftService soft) {
        this(source, true, soft, Bench.setupTo(Layout.userAt("c"), Contract.BEST_EFFORT), Elements.NONE);
    }

    /** @param connect what the called user answers */
    EdgeBench(boolean source, boolean hard, SoftService soft, Elements setup, Elements connect) {
        this.source = source;
        bench = new Bench(Layout.ring(), source ? "a" : "c");
        Rerouting told;
        if (source) {
            outside = bench.offer(Layout.UNI, setup);
            Bench.Sent sent = bench.take(MessageType.SETUP);
            incumbent = sent.ref();
            told = Rerouting.in(sent.elements());
            Elements activating =
                    ReroutingServices.NONE.withIntraDomain(hard, soft, Set.of()).putIn(connect);
            bench.answer(
                    incumbent,
                    farEdge("c", told.cumulative().plus(new Delays(900, 70, 30)))
                            .putIn(activating));
        } else {
            Elements asking = ReroutingServices.NONE
                    .withIntraDomain(hard, soft, Capability.ALL)
                    .putIn(setup);
            incumbent = bench.offerAlong("abc", farEdge("a", Delays.ZERO).putIn(asking));
            outside = bench.take(MessageType.SETUP).ref();
            bench.answer(outside, connect);
            told = Rerouting.in(bench.take(MessageType.CONNECT).elements());
        }
        key = told.endpointKey();
        call = bench.call();
        bench.take();
    }

    private static Rerouting farEdge(String name, Delays cumulative) {
        return new Rerouting(Layout.address(name), FAR_KEY, null, cumulative);
    }

    Bench.Ref offerReroute(int switchover) {
        return offerReroute(key, switchover, ++incarnation);
    }

    Bench.Ref offerReroute(int endpointKey, int switchover, int number) {
        Elements setup = Bench.setupTo(Layout.address(source ? "a" : "c"), Contract.BEST_EFFORT);
        var control = new Rerouting.Control(switchover, number);
        return bench.offerAlong(
                source ? "cda" : "adc", new Rerouting(null, endpointKey, control, Delays.NONE).putIn(setup));
    }

    /** With cause 38, and a rerouting cause unless that is 0. */
    void release(Bench.Ref ref, int reroutingCause) {
        Elements cause = Bench.cause(CauseCode.NETWORK_OUT_OF_ORDER);
        bench.send(
                ref,
                MessageType.RELEASE,
                reroutingCause == 0 ? cause : cause.plus(new ReroutingCause(reroutingCause).toElement()));
    }

    /** Lets the switch send its reroute SETUP, and gives it. */
    Elements letItSend() {
        bench.work();
        Bench.Sent sent = bench.take(MessageType.SETUP);
        rerouting = sent.ref();
        bench.proceed(rerouting);
        return sent.elements();
    }

    EdgeBench reach(ReroutingState state) {
        switch (state) {
            case NULL, REROUTING_IDLE -> {}
            case HARD_REROUTE_TRIGGERED, HARD_REROUTE_INDICATED -> release(incumbent, 0);
            case HARD_REROUTE_PROCEEDING ->
                reach(ReroutingState.HARD_REROUTE_TRIGGERED).letItSend();
            case HARD_REROUTE_INITIATED -> {
                reach(ReroutingState.HARD_REROUTE_INDICATED);
                rerouting = offerReroute(Rerouting.Control.IMMEDIATELY);
            }
            case SOFT_REROUTE_TRIGGERED -> bench.engine.softReroute(call.endpoint());
            case SOFT_REROUTE_PROCEEDING ->
                reach(ReroutingState.SOFT_REROUTE_TRIGGERED).letItSend();
            case SOFT_REROUTE_INITIATED -> rerouting = offerReroute(Rerouting.Control.WHEN_INCUMBENT_CLEARS);
            case AWAITING_SWITCHOVER ->
                reach(ReroutingState.SOFT_REROUTE_INITIATED).bench.work();
        }
        assertThat(call.state()).isEqualTo(state);
        bench.take();
        return this;
    }

    /** What the switch has done to each connection since last asked, leaving out mere acknowledgements. */
    List<String> actions() {
        List<String> actions = new ArrayList<>();
        for (Bench.Sent sent : bench.take()) {
            String reroutingCause = sent.reroutingCause() == 0 ? "" : " #" + sent.reroutingCause();
            switch (sent.type()) {
                case RELEASE -> actions.add("release " + nameOf(sent.ref()) + reroutingCause);
                case RELEASE_COMPLETE -> {
                    if (sent.elements().has(Cause.TYPE) && sent.cause() != CauseCode.INVALID_CALL_REFERENCE.value()) {
                        actions.add("refuse " + nameOf(sent.ref()) + reroutingCause);
                    }
                }
                case CALL_PROCEEDING -> actions.add("accept " + nameOf(sent.ref()));
                case CONNECT -> actions.add("connect " + nameOf(sent.ref()));
                case SETUP -> {
                    Rerouting.Control control = Rerouting.in(sent.elements()).control();
                    actions.add((control.switchover() == 0 ? "hard" : "soft") + " setup " + control.incarnation());
                    rerouting = sent.ref();
                    bench.proceed(rerouting);
                }
                default -> {}
            }
        }
        return actions;
    }

    private String nameOf(Bench.Ref ref) {
        return Map.of(outside, "outside", incumbent, "incumbent", rerouting, "rerouting")
                .getOrDefault(ref, "new");
    }
}
