package dev.signalbox.atm.model;

/** In the order of HardReroutingServicesClass. */
public enum HardService {
    NONE,
    INTER_DOMAIN,
    INTRA_DOMAIN
}
