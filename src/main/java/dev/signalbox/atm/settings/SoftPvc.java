package dev.signalbox.atm.settings;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import java.util.stream.Stream;

/**
 * A run of {@code count} soft PVCs, or soft PVPs, that this switch sets up and keeps up.
 *
 * @param first the local port, VPI and VCI of the first one; see {@link Endpoint#plus} for the rest
 * @param to the far port's address: see {@link Topology.Switch#portAddress}
 * @param toVpi the first one's VPI at the far port
 * @param toVci the first one's VCI at the far port; 0 for a path
 */
public record SoftPvc(String name, Endpoint first, int count, AtmAddress to, int toVpi, int toVci, Contract contract) {
    public SoftPvc {
        if (count < 1 || count > SwitchSettings.MOST_CALLS) {
            throw new IllegalArgumentException("the count runs from 1 to " + SwitchSettings.MOST_CALLS);
        }
        var far = new Endpoint(0, toVpi, toVci);
        if (far.isPath() != first.isPath()) {
            throw new IllegalArgumentException("both ends are paths, or both are channels");
        }
        if (!Stream.of(first, far)
                .allMatch(end -> end.isAssignable() && end.plus(count - 1).isAssignable())) {
            throw new IllegalArgumentException(
                    first.isPath()
                            ? "a path's VPI runs from 1 to 4095"
                            : "VPIs run from 0 to 4095, and VCIs from 32 to 65535");
        }
    }

    /** With the same VPI and VCI at both ends. */
    public SoftPvc(String name, Endpoint first, int count, AtmAddress to, Contract contract) {
        this(name, first, count, to, first.vpi(), first.vci(), contract);
    }

    public Endpoint last() {
        return first.plus(count - 1);
    }

    /** Whether the two runs want the same channel, or one wants a path that the other uses. */
    public boolean overlaps(SoftPvc other) {
        if (first.isPath() || other.first.isPath()) {
            return first.ifIndex() == other.first.ifIndex()
                    && first.vpi() <= other.last().vpi()
                    && other.first.vpi() <= last().vpi();
        }
        return first.compareTo(other.last()) <= 0 && other.first.compareTo(last()) <= 0;
    }
}
