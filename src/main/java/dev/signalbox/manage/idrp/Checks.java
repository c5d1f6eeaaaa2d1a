package dev.signalbox.manage.idrp;

import dev.signalbox.manage.Refusal;
import java.util.function.Supplier;

/** Turns the settings records' own checks into refusals. */
final class Checks {
    private Checks() {}

    static <T> T consistent(Supplier<T> maker) throws Refusal {
        try {
            return maker.get();
        } catch (IllegalArgumentException clash) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, String.valueOf(clash.getMessage()));
        }
    }
}
