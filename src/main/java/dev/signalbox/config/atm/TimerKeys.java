package dev.signalbox.config.atm;

import dev.signalbox.atm.settings.Timers;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.time.Duration;

/** The signalling timers, in [atm] or [end-system]. */
final class TimerKeys {
    static final ValueType<Duration> TIMER = Values.duration(Duration.ofMillis(10), Duration.ofHours(1));

    private TimerKeys() {}

    static Timers read(Section section) {
        Timers standard = Timers.DEFAULT;
        return new Timers(
                section.optional("t301", TIMER, standard.t301()),
                section.optional("t303", TIMER, standard.t303()),
                section.optional("t308", TIMER, standard.t308()),
                section.optional("t309", Values.duration(Duration.ZERO, Duration.ofHours(1)), standard.t309()),
                section.optional("t310", TIMER, standard.t310()),
                section.optional("t313", TIMER, standard.t313()),
                section.optional("t316", TIMER, standard.t316()),
                section.optional("t322", TIMER, standard.t322()),
                standard.softPvcRetry(),
                standard.settling());
    }
}
