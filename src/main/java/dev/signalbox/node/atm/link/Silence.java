package dev.signalbox.node.atm.link;

import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Times a peer's silence, leaving out our own stalls. What stalls us, such as garbage collection or a busy host, often
 * stalls the peer too, and may come as many pauses of which none is long.
 */
final class Silence {
    /** A stall shows as a step that ends late, so shorter steps see shorter stalls. */
    static final Duration STEP = Duration.ofMillis(100);

    /** Even a very late step counts a little, or an overloaded switch would never notice a dead peer. */
    private static final Duration LEAST_COUNTED = STEP.dividedBy(10);

    private final EventLoop loop;
    private final Supplier<Duration> patience;
    private final Runnable tooLong;
    private @Nullable Future<?> nextStep;

    Silence(EventLoop loop, Supplier<Duration> patience, Runnable tooLong) {
        this.loop = loop;
        this.patience = patience;
        this.tooLong = tooLong;
    }

    /** Does nothing if it has begun already. */
    void begin(Duration soFar) {
        if (nextStep == null) {
            step(soFar.toNanos());
        }
    }

    void end() {
        if (nextStep != null) {
            nextStep.cancel(false);
            nextStep = null;
        }
    }

    private void step(long counted) {
        if (counted >= patience.get().toNanos()) {
            tooLong.run();
            return;
        }
        long due = loop.ticker().nanoTime() + STEP.toNanos();
        nextStep = loop.schedule(
                () -> {
                    long late = loop.ticker().nanoTime() - due;
                    step(counted + Math.max(LEAST_COUNTED.toNanos(), STEP.toNanos() - late));
                },
                STEP.toNanos(),
                TimeUnit.NANOSECONDS);
    }
}
