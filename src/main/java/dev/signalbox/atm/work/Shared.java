package dev.signalbox.atm.work;

import java.util.HashMap;
import java.util.Map;

/** One copy of each value, kept for as long as anyone holds it. */
public final class Shared<T> {
    private final Map<T, Share<T>> shares = new HashMap<>();

    private static final class Share<T> {
        private final T value;
        private int holders;

        Share(T value) {
            this.value = value;
        }
    }

    public T acquire(T value) {
        Share<T> share = shares.computeIfAbsent(value, Share::new);
        share.holders++;
        return share.value;
    }

    public void release(T value) {
        shares.computeIfPresent(value, (same, share) -> --share.holders == 0 ? null : share);
    }

    public int size() {
        return shares.size();
    }
}
