package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** An ordered, reliable connection between two interfaces, which loses what is on it when it is cut. */
final class Cable {
    private final ManualClock clock;
    private final LongSupplier latency;
    private final List<Plug> plugs;
    private final long[] lastArrival = new long[2];
    private final boolean[] open = new boolean[2];
    private final List<List<Message>> sent = List.of(new ArrayList<>(), new ArrayList<>());
    private boolean recording = true;
    private boolean intact;
    private int epoch;
    private int inFlight;

    /** What one end is plugged into. */
    record Plug(String node, Consumer<byte[]> receive, Runnable up, Runnable down) {}

    Cable(ManualClock clock, LongSupplier latency, Plug a, Plug b) {
        this.clock = clock;
        this.latency = latency;
        plugs = List.of(a, b);
    }

    void send(int from, byte[] message) {
        if (recording) {
            sent.get(from).add(Bench.decode(message));
        }
        if (intact) {
            int sentIn = epoch;
            inFlight++;
            lastArrival[from] = Math.max(lastArrival[from], clock.nanos() + latency.getAsLong());
            clock.schedule(Duration.ofNanos(lastArrival[from] - clock.nanos()), () -> {
                inFlight--;
                if (sentIn == epoch) {
                    plugs.get(1 - from).receive().accept(message);
                }
            });
        }
    }

    void restore() {
        if (!intact) {
            cut();
            intact = true;
            Arrays.fill(open, true);
            plugs.forEach(plug -> plug.up().run());
        }
    }

    void cut() {
        cut(Duration.ZERO, Duration.ZERO);
    }

    /** Each end notices after its own delay. */
    void cut(Duration first, Duration second) {
        intact = false;
        epoch++;
        noticeAfter(0, first);
        noticeAfter(1, second);
    }

    private void noticeAfter(int end, Duration delay) {
        Runnable notice = () -> {
            if (open[end] && !intact) {
                open[end] = false;
                plugs.get(end).down().run();
            }
        };
        if (delay.isZero()) {
            notice.run();
        } else {
            clock.schedule(delay, notice);
        }
    }

    boolean isEmpty() {
        return inFlight == 0;
    }

    boolean touches(String node) {
        return plugs.stream().anyMatch(plug -> plug.node().equals(node));
    }

    void stopRecording() {
        recording = false;
    }

    /** The messages of one type that a node has sent here. */
    List<Elements> sentBy(String node, MessageType type) {
        return sent.get(plugs.get(0).node().equals(node) ? 0 : 1).stream()
                .filter(message -> message.type() == type)
                .map(Message::elements)
                .toList();
    }

    Elements last(String node, MessageType type) {
        List<Elements> all = sentBy(node, type);
        assertThat(all).as("%s sent by %s", type, node).isNotEmpty();
        return all.get(all.size() - 1);
    }

    List<Message> everything() {
        return sent.stream().flatMap(List::stream).toList();
    }
}
