package dev.signalbox.atm.status;

/**
 * Why a call was cleared or refused, or a reroute failed.
 *
 * @param cause the Q.2931 cause value
 * @param reroutingCause the value of af-cs-0173 5.3, or 0 for none
 * @param text both in words
 */
public record Failure(int cause, int reroutingCause, String text) {}
