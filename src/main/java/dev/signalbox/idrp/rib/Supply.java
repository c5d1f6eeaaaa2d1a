package dev.signalbox.idrp.rib;

/** Routes that can be lost all at once. They stop counting at that moment, and are cleared away afterwards. */
final class Supply {
    volatile boolean lost;
}
