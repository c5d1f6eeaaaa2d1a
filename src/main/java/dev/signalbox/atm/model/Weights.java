package dev.signalbox.atm.model;

/** The administrative weight of a connection each way, as the nodes along it added it up (af-cs-0173 5.4). */
public record Weights(long forward, long backward) {
    private static final long MAX = 0xFFFF_FFFFL;

    public Weights plus(long moreForward, long moreBackward) {
        return new Weights(Math.min(MAX, forward + moreForward), Math.min(MAX, backward + moreBackward));
    }

    public Weights swapped() {
        return new Weights(backward, forward);
    }
}
