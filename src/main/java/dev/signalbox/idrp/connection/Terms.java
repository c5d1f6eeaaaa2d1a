package dev.signalbox.idrp.connection;

import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.settings.Password;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What this BIS brings to a connection. They hold until it closes.
 *
 * @param credit the window offered to the neighbour
 */
public record Terms(Open open, @Nullable Password password, int credit) {
    Duration holdTime() {
        return Duration.ofSeconds(open.holdSeconds());
    }
}
