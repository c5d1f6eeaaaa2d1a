package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;

/** A link to a remote router has come or gone. */
public sealed interface MobileEvent {
    CircuitKey circuit();

    /** The remote router's, as its ISH gave it. */
    Nsap net();

    /** How many links to that router there are now, on all subnetworks. */
    int links();

    record Joined(CircuitKey circuit, Nsap net, int links) implements MobileEvent {}

    record Left(CircuitKey circuit, Nsap net, int links, LeaveCause cause) implements MobileEvent {}
}
