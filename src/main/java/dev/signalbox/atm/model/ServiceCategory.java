package dev.signalbox.atm.model;

/** In the order of the bits of reroutingFilterServiceCategory. No call is ever classed as {@link #OTHER}. */
public enum ServiceCategory {
    CBR,
    RT_VBR,
    NRT_VBR,
    ABR,
    UBR,
    GFR,
    OTHER
}
