package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SubnetworkType;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An aircraft that is in contact with an air/ground router, or whose adjacentBIS is retained. Any thread may read it. */
public interface AircraftRow {
    /** As its ISH gave it. */
    Nsap net();

    boolean usesIdrp();

    /** Oldest first; none while it is retained. */
    List<CircuitRow> links();

    /** The node's uptime when a link last came or went. */
    Duration lastChange();

    /** Zero unless it is retained. */
    Duration retentionLeft();

    default Set<SubnetworkType> subnetworkTypes() {
        return links().stream()
                .flatMap(link -> Stream.ofNullable(link.service().type()))
                .collect(Collectors.toSet());
    }

    default AircraftId id() {
        return AircraftId.of(net());
    }
}
