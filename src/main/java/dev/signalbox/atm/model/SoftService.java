package dev.signalbox.atm.model;

/** In the order of SoftReroutingServicesClass. */
public enum SoftService {
    NONE,
    ASYMMETRIC,
    SYMMETRIC
}
