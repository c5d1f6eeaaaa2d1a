package dev.signalbox.cli.call;

import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.UserCall;
import dev.signalbox.cli.CommandFailure;
import dev.signalbox.config.atm.AtmValues;
import dev.signalbox.config.atm.CallConfig;
import dev.signalbox.config.atm.EndSystemConfig;
import dev.signalbox.config.atm.FilterKeys;
import dev.signalbox.config.ini.Values;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.atm.Caller;
import dev.signalbox.node.atm.link.Connection;
import dev.signalbox.node.atm.link.Sockets;
import dev.signalbox.node.capture.Tap;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One run of the call command: connect, place or answer, hold, release. Its state belongs to the loop. */
final class CallSession implements Connection.Receiver {
    /** @param calls absent to answer instead */
    record Plan(
            InetSocketAddress uni,
            @Nullable AtmAddress own,
            Optional<CallConfig> calls,
            boolean hard,
            boolean rerouting,
            Optional<Duration> hold) {}

    private static final int NORMAL_CLEARING = 16;
    private static final Duration RELEASE_TIME = Duration.ofSeconds(5);

    private final Plan plan;
    private final NodeLoop loop;
    private final PrintWriter out;
    private final EndSystem engine;
    private final Optional<Caller> caller;
    private final CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
    private @Nullable Connection connection;
    private boolean holding;
    private boolean releasing;
    private int failed;

    CallSession(Plan plan, NodeLoop loop, PrintWriter out) {
        this.plan = plan;
        this.loop = loop;
        this.out = out;
        engine = new EndSystem(
                EndSystemConfig.IF_INDEX,
                plan.own,
                Timers.DEFAULT,
                loop,
                this::send,
                event -> loop.execute(() -> note(event)));
        caller = plan.calls.map(calls -> new Caller(engine, calls));
    }

    /** Returns when the session is over. */
    void run() throws CommandFailure {
        loop.execute(() -> new Sockets(loop.eventLoop(), Tap.OFF, () -> Sockets.USUAL_PATIENCE)
                .dial(
                        plan.uni,
                        this::begin,
                        why -> fail("cannot connect to " + uni() + ": " + why
                                + "; check that the switch is running and that this is a port's listen address")));
        Optional<String> failure = outcome.join();
        if (failure.isPresent()) {
            throw new CommandFailure(failure.get());
        }
    }

    /** From any thread. */
    void stop() {
        if (!outcome.isDone()) {
            loop.execute(this::release);
        }
    }

    @Override
    public void received(Connection from, byte[] message) {
        engine.receive(message);
        loop.execute(this::proceed);
    }

    @Override
    public void closed(Connection closed, String why) {
        if (releasing) {
            finish();
        } else {
            fail("lost the connection to " + uni() + " (" + why + "); the switch may have stopped, or the port may be"
                    + " down or have an end system already");
        }
    }

    private void begin(Connection made) {
        connection = made;
        made.deliverTo(this);
        engine.setAnswering(caller.isEmpty());
        engine.setRerouting(plan.rerouting);
        engine.setFilters(
                plan.hard ? List.of(Filter.requesting(1, HardService.INTER_DOMAIN, SoftService.NONE)) : List.of());
        engine.linkUp();
        caller.ifPresentOrElse(Caller::place, () -> print("answering calls from " + uni()));
        proceed();
    }

    private void send(byte[] message) {
        Objects.requireNonNull(connection).send(message);
    }

    private void note(EndSystem.Event event) {
        caller.ifPresent(placing -> placing.note(event));
        if (event instanceof EndSystem.Event.Connected connected) {
            print("call " + connected.call().number() + " connected: " + describe(connected.call()));
        } else if (event instanceof EndSystem.Event.Cleared cleared) {
            Failure failure = cleared.failure();
            print("call " + cleared.call().number() + " cleared: " + failure.text());
            if (cleared.call().isCallingSide() && failure.cause() != NORMAL_CLEARING) {
                failed++;
            }
        }
        proceed();
    }

    private void proceed() {
        if (releasing) {
            if (engine.isIdle()) {
                // Behind any events still on their way.
                loop.execute(this::finish);
            }
            return;
        }

        if (!caller.map(Caller::isSettled).orElse(true)) {
            return;
        }
        if (!caller.map(Caller::holdsCalls).orElse(true)) {
            release();
        } else if (!holding) {
            holding = true;
            plan.hold.ifPresent(time -> loop.schedule(time, this::release));
        }
    }

    private void release() {
        if (!releasing) {
            releasing = true;
            engine.setAnswering(false);
            engine.releaseAll();
            loop.schedule(RELEASE_TIME, this::finish);
            proceed();
        }
    }

    private void finish() {
        if (failed > 0) {
            fail(failed == 1 ? "a call failed" : failed + " calls failed");
        }
        outcome.complete(Optional.empty());
    }

    private void fail(String why) {
        outcome.complete(Optional.of(why));
    }

    private void print(String line) {
        out.println(line);
        out.flush();
    }

    private String uni() {
        return Values.ENDPOINT.print(plan.uni);
    }

    private static String describe(UserCall call) {
        Endpoint channel = call.endpoint();
        List<String> facts = new ArrayList<>();
        facts.add("VPI " + channel.vpi() + (channel.isPath() ? "" : " VCI " + channel.vci()));
        AtmAddress party = call.isCallingSide() ? call.called() : call.calling();
        if (party != null) {
            facts.add((call.isCallingSide() ? "to " : "from ") + AtmValues.ADDRESS.print(party));
        }
        facts.add(AtmValues.CATEGORY.print(call.category()));
        facts.add("hard rerouting " + FilterKeys.HARD.type().print(call.hard()));
        Optional.ofNullable(call.delay()).ifPresent(delay -> facts.add("delay " + Values.DURATION.print(delay)));
        Optional.ofNullable(call.delayVariation())
                .ifPresent(variation -> facts.add("delay variation " + Values.DURATION.print(variation)));
        return String.join(", ", facts);
    }
}
