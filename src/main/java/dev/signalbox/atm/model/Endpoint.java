package dev.signalbox.atm.model;

/** A virtual channel on an interface or, with VCI 0, a virtual path. Ordered as the SNMP index is. */
public record Endpoint(int ifIndex, int vpi, int vci) implements Comparable<Endpoint> {
    public static final int MAX_VPI = 4095;
    /** Lower VCIs are reserved for signalling and maintenance. */
    public static final int FIRST_VCI = 32;

    public static final int MAX_VCI = 65_535;

    public static Endpoint path(int ifIndex, int vpi) {
        return new Endpoint(ifIndex, vpi, 0);
    }

    public boolean isPath() {
        return vci == 0;
    }

    /** Whether a connection may use it. VPI 0 carries the signalling, so it is never switched whole. */
    public boolean isAssignable() {
        return vpi <= MAX_VPI && (isPath() ? vpi > 0 : vpi >= 0 && vci >= FIRST_VCI && vci <= MAX_VCI);
    }

    /** The one {@code steps} further on: paths count by VPI, and channels go on at VCI 32 of the next VPI. */
    public Endpoint plus(int steps) {
        if (isPath()) {
            return path(ifIndex, vpi + steps);
        }
        int perPath = MAX_VCI + 1 - FIRST_VCI;
        long offset = (long) vci - FIRST_VCI + steps;
        return new Endpoint(ifIndex, vpi + (int) (offset / perPath), FIRST_VCI + (int) (offset % perPath));
    }

    @Override
    public int compareTo(Endpoint other) {
        if (ifIndex != other.ifIndex) {
            return Integer.compare(ifIndex, other.ifIndex);
        }
        return vpi != other.vpi ? Integer.compare(vpi, other.vpi) : Integer.compare(vci, other.vci);
    }

    @Override
    public String toString() {
        return ifIndex + (isPath() ? ":" + vpi : ":" + vpi + "/" + vci);
    }
}
