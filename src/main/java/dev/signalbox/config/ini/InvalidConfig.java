package dev.signalbox.config.ini;

import java.util.List;
import java.util.stream.Collectors;

/** Every fault found, one a line. */
public final class InvalidConfig extends Exception {
    private final List<Fault> faults;

    public InvalidConfig(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
