package dev.signalbox.atm.model;

/** The signalling that an interface speaks. */
public enum InterfaceKind {
    UNI,
    AINI,
    PNNI
}
