package dev.signalbox.atm.link;

import dev.signalbox.time.Timer;
import java.time.Duration;

/** Sends a message now, sends it again if the timer runs out, and gives up the second time that it does. */
final class Retransmission implements Timer {
    private volatile Timer running;

    Retransmission(Link link, byte[] message, Duration interval, Runnable giveUp) {
        link.transmit(message);
        running = link.scheduler().schedule(interval, () -> {
            link.transmit(message);
            running = link.scheduler().schedule(interval, giveUp);
        });
    }

    @Override
    public void cancel() {
        running.cancel();
    }

    @Override
    public boolean isRunning() {
        return running.isRunning();
    }

    @Override
    public Duration remaining() {
        return running.remaining();
    }
}
