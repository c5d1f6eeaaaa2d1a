package dev.signalbox.atm.softpvc;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.q2931.ContractElements;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.SoftEndpoint;
import dev.signalbox.atm.q2931.TrafficDescriptor;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.SoftPvcRunStatus;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.work.Pacer;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Soft PVCs that share their settings and one retry timer. Each time it runs out a few of them try, and each that
 * connects lets two more try: so a million calls come up at full speed, but a million that cannot cost next to nothing.
 */
final class Run implements SoftPvcRunStatus {
    private static final int SCOUTS = 256;
    private static final int MAX_DOUBLINGS = 3;
    private static final Duration RETRY_WHILE_SETTLING = Duration.ofMillis(100);

    private final SoftPvcs all;
    private final Fabric fabric;
    private final Elements setup;
    private final Traffic traffic;
    private final Deque<Circuit> waiting = new ArrayDeque<>();
    private volatile SoftPvc settings;
    private volatile int connected;
    private volatile @Nullable Failure lastFailure;
    private Timer retry = Timer.STOPPED;
    private int fruitlessRounds;

    Run(SoftPvcs all, SoftPvc settings) {
        this.all = all;
        this.settings = settings;
        fabric = all.fabric();
        boolean path = settings.first().isPath();
        setup = ContractElements.of(settings.contract(), path)
                .plus(PartyNumber.called(settings.to()))
                .plus(PartyNumber.calling(
                        fabric.router().self().portAddress(settings.first().ifIndex())));
        traffic = Traffic.of(settings.contract().category(), path, setup.get(TrafficDescriptor.TYPE));
    }

    boolean differsOnlyInCountFrom(SoftPvc other) {
        SoftPvc mine = settings;
        return other.equals(new SoftPvc(
                mine.name(), mine.first(), other.count(), mine.to(), mine.toVpi(), mine.toVci(), mine.contract()));
    }

    void setSettings(SoftPvc changed) {
        settings = changed;
    }

    void await(Circuit circuit) {
        waiting.addLast(circuit);
        arm();
    }

    void tryNow() {
        fruitlessRounds = 0;
        round();
    }

    void forgetDeleted() {
        waiting.removeIf(Circuit::isDeleted);
        arm();
    }

    private void round() {
        retry.cancel();
        start(SCOUTS);
    }

    private void start(int most) {
        for (int i = 0; i < most && !waiting.isEmpty(); i++) {
            fabric.pacer().submit(Pacer.Priority.NEW_CALL, waiting.removeFirst()::attempt);
        }
        arm();
    }

    private void arm() {
        if (waiting.isEmpty()) {
            retry.cancel();
        } else if (!retry.isRunning()) {
            boolean settling = all.isSettling();
            Duration wait = fabric.settings().timers().softPvcRetry().multipliedBy(1L << fruitlessRounds);
            retry = fabric.scheduler().schedule(settling ? RETRY_WHILE_SETTLING : wait, () -> {
                fruitlessRounds = settling ? 0 : Math.min(MAX_DOUBLINGS, fruitlessRounds + 1);
                round();
            });
        }
    }

    void call(Circuit circuit) {
        Elements own = setup.plus(new SoftEndpoint(SoftEndpoint.Selection.REQUIRED, circuit.farEnd()).toCalled())
                .plus(new SoftEndpoint(SoftEndpoint.Selection.ASSIGNED, circuit.endpoint()).toCalling());
        all.callControl().originate(circuit, own, traffic, all.isSettling());
    }

    void countConnected(int change) {
        int before = connected;
        connected = before + change;
        fabric.ledger().add(Totals.Count.SOFT_PVCS_CONNECTED, change);
        if (change > 0) {
            fruitlessRounds = 0;
            start(2);
        }
    }

    /** Gives an equal failure that circuits can share. */
    Failure noteFailure(Failure failure) {
        Failure last = lastFailure;
        Failure shared = last != null && last.equals(failure) ? last : failure;
        lastFailure = shared;
        return shared;
    }

    Fabric fabric() {
        return fabric;
    }

    Traffic traffic() {
        return traffic;
    }

    @Override
    public SoftPvc settings() {
        return settings;
    }

    @Override
    public int connected() {
        return connected;
    }

    @Override
    public @Nullable Failure lastFailure() {
        return lastFailure;
    }
}
