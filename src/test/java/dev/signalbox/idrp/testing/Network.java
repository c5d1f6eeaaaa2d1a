package dev.signalbox.idrp.testing;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.engine.BisEngine;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** Whole BISs in memory on one manual clock, joined by links that can lose, repeat and reorder. */
public final class Network {
    public final ManualClock clock = new ManualClock();
    private final Map<Nsap, Bis> routers = new LinkedHashMap<>();
    private final Map<Nsap, List<IdrpEvent>> events = new HashMap<>();
    private final Map<Nsap, Consumer<byte[]>> scripted = new HashMap<>();
    private final Random random;
    private double loss;
    private double duplication;
    private int mostDelayMillis = 1;

    public Network(long seed) {
        random = new Random(seed);
    }

    public void impair(double lossRate, double duplicationRate, Duration mostDelay) {
        loss = lossRate;
        duplication = duplicationRate;
        mostDelayMillis = (int) mostDelay.toMillis();
    }

    /** Adds a BIS, in place of any that had its NET. That one falls silent first, as if it had crashed. */
    public Bis add(BisSettings.Builder settings) {
        BisSettings built = settings.build();
        Nsap net = built.net();
        crash(net);
        events.put(net, new ArrayList<>());
        Bis bis = new BisEngine(built, clock, (to, pdu) -> carry(net, to, pdu), events.get(net)::add);
        routers.put(net, bis);
        return bis;
    }

    public void crash(Nsap net) {
        Bis crashed = routers.remove(net);
        if (crashed != null) {
            crashed.close();
        }
    }

    /** Hands what is sent to {@code net} to the test instead of a BIS. */
    void listen(Nsap net, Consumer<byte[]> receiver) {
        scripted.put(net, receiver);
    }

    public Bis router(Nsap net) {
        return requireNonNull(routers.get(net));
    }

    public List<IdrpEvent> eventsOf(Bis bis) {
        return events.get(bis.settings().net());
    }

    public void connect(Bis one, Bis other) {
        connect(one, other, neighbor -> {});
    }

    /** Both ends get the same adjustments. */
    public void connect(Bis one, Bis other, Consumer<NeighborSettings.Builder> adjust) {
        introduce(one, other, adjust);
        introduce(other, one, adjust);
    }

    /** Makes {@code other} a started neighbour of {@code bis}, or changes that neighbour. */
    public void introduce(Bis bis, Bis other, Consumer<NeighborSettings.Builder> adjust) {
        NeighborSettings.Builder neighbor = NeighborSettings.builder(
                other.settings().net(), other.settings().rdi());
        adjust.accept(neighbor);
        bis.putNeighbor(neighbor.build());
        bis.start(other.settings().net());
    }

    /** A neighbour of {@code bis} that the test speaks for. It is started, and yet to answer. */
    public ScriptedPeer script(Bis bis, NeighborSettings.Builder neighbor) {
        return new ScriptedPeer(this, bis, neighbor.build());
    }

    public void settle() {
        clock.advance(Duration.ofSeconds(10));
    }

    /** The systems a packet visits, its first included, until one has no route or it comes round again. */
    public List<Nsap> trace(Nsap from, Nsap destination, Demand demand) {
        List<Nsap> visited = new ArrayList<>();
        Nsap at = from;
        while (at != null) {
            boolean looped = visited.contains(at);
            visited.add(at);
            at = looped || !routers.containsKey(at) ? null : router(at).nextHop(destination, demand);
        }
        return visited;
    }

    private void carry(Nsap from, Nsap to, byte[] pdu) {
        if (!routers.containsKey(from) || random.nextDouble() < loss) {
            return;
        }
        for (int copies = random.nextDouble() < duplication ? 2 : 1; copies > 0; copies--) {
            clock.schedule(Duration.ofMillis(1 + random.nextInt(mostDelayMillis)), () -> {
                if (routers.containsKey(to)) {
                    router(to).receive(from, pdu);
                } else if (scripted.containsKey(to)) {
                    scripted.get(to).accept(pdu);
                }
            });
        }
    }
}
