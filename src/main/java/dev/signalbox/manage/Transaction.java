package dev.signalbox.manage;

import dev.signalbox.store.Write;
import java.util.ArrayList;
import java.util.List;

/** What a request will do if all of it is accepted. Staging changes nothing, so a refusal needs no undo. */
public final class Transaction {
    private final List<Write> writes = new ArrayList<>();
    private final List<Runnable> effects = new ArrayList<>();
    private final List<Runnable> releases = new ArrayList<>();

    Transaction() {}

    /**
     * Runs on the node's loop once the store has committed, in the order staged. The effect may not fail, and must
     * bear with an engine that has moved on since the checks, such as a call that has cleared.
     */
    public void onCommit(Runnable effect) {
        effects.add(effect);
    }

    /** As {@link #onCommit}, for a costly effect that many rows call for: it runs once, where it was last staged. */
    public void onCommitOnce(Runnable effect) {
        int staged = effects.lastIndexOf(effect);
        if (staged >= 0) {
            effects.remove(staged);
        }
        effects.add(effect);
    }

    /** Lets go of what had to be claimed to be checked, such as a new listening port, if the request is refused. */
    public void onRefusal(Runnable release) {
        releases.add(release);
    }

    void refuse() {
        releases.forEach(Runnable::run);
    }

    void write(Write write) {
        writes.add(write);
    }

    List<Write> writes() {
        return writes;
    }

    List<Runnable> effects() {
        return effects;
    }
}
