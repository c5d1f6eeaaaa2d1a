package dev.signalbox.idrp.settings;

/** The ATN router classes that differ in what they do with routes. */
public enum Role {
    GROUND,
    /** Tags the routes that cross its air/ground adjacencies. */
    AIR_GROUND,
    /** An end routing domain: it never passes on what it learns. */
    AIRBORNE
}
