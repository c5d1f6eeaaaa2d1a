package dev.signalbox.mobile;

import dev.signalbox.wire.Octets;

/**
 * Names a circuit by its subnetwork's index and the remote DTE address, in that order.
 *
 * @param dte the octets of an SNPA
 */
public record CircuitKey(int subnetwork, Octets dte) implements Comparable<CircuitKey> {
    @Override
    public int compareTo(CircuitKey other) {
        int bySubnetwork = Integer.compare(subnetwork, other.subnetwork);
        return bySubnetwork != 0 ? bySubnetwork : Octets.LENGTH_FIRST.compare(dte, other.dte);
    }
}
