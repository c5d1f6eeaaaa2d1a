package dev.signalbox.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Patience;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NodeLoopTest {
    @AutoClose
    private final NodeLoop loop = new NodeLoop("test");

    @Test
    void timersRunInOrderPastACancelledOneAndAFailedOne() {
        List<String> ran = new CopyOnWriteArrayList<>();
        loop.await(() -> {
            Timer cancelled = loop.schedule(Duration.ZERO, () -> ran.add("cancelled"));
            loop.schedule(Duration.ZERO, () -> ran.add("first"));
            loop.schedule(Duration.ZERO, () -> List.of().get(0));
            loop.schedule(Duration.ZERO, () -> ran.add("last"));
            cancelled.cancel();
        });

        Patience.eventually(() -> assertThat(ran).containsExactly("first", "last"));
    }

    @Test
    void workThatKeepsReschedulingItselfLetsOtherWorkIn() {
        var stop = new AtomicBoolean();
        var stopped = new AtomicBoolean();
        loop.execute(new Runnable() {
            @Override
            public void run() {
                stopped.set(stop.get());
                if (!stopped.get()) {
                    loop.schedule(Duration.ZERO, this);
                }
            }
        });

        loop.execute(() -> stop.set(true));

        Patience.eventually(() -> assertThat(stopped).isTrue());
    }
}
