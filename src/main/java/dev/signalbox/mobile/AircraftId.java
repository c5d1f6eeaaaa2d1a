package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * An aircraft as the ATN addressing plan names it in the first eleven octets of each of its addresses.
 *
 * @param domain those octets: its RDI, and the prefix of every system on board
 */
public record AircraftId(Octets domain) {
    /** An airborne router puts this selector on the NET in its ISH to say that it does not run IDRP. */
    public static final int WITHOUT_IDRP = 0xfe;

    public static final int HIGHEST_ADDRESS = 0xffffff;

    private static final Octets AIRLINES = Octets.hex("47002741");
    private static final Octets STATES = Octets.hex("470027c1");

    /** Every aircraft's addresses are under one of these. */
    public static final List<Prefix> ALL_AIRCRAFT = List.of(Prefix.of(AIRLINES), Prefix.of(STATES));

    private static final int DOMAIN_OCTETS = 11;
    private static final int ADM = 4;
    private static final int RDF = 7;
    private static final int ARS = 8;
    private static final Octets FIRST_ROUTER = Octets.hex("0000.000000000001.00");

    /** Whether the NET has the length of an ATN address, and so has these fields at all. */
    public static boolean fits(Nsap net) {
        return net.length() == Nsap.MAX_OCTETS;
    }

    public static AircraftId of(Nsap net) {
        return new AircraftId(net.octets().slice(0, DOMAIN_OCTETS));
    }

    /** @param airline its three-letter designator */
    public static AircraftId of(String airline, int address) {
        return new AircraftId(new WireWriter()
                .octets(AIRLINES)
                .octets(Octets.utf8(airline))
                .u8(0)
                .u24(address)
                .toOctets());
    }

    /** The 24-bit aircraft address. */
    public Octets address() {
        return domain.slice(ARS, DOMAIN_OCTETS);
    }

    /** The ADM field: as text if it is all capitals and digits, like an airline's designator, and otherwise in hex. */
    public String operator() {
        Octets adm = domain.slice(ADM, RDF);
        String text = new String(adm.toArray(), StandardCharsets.US_ASCII);
        return text.chars().allMatch(c -> (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')) ? text : adm.toHex();
    }

    public Prefix prefix() {
        return Prefix.of(domain);
    }

    public Nsap rdi() {
        return new Nsap(domain);
    }

    /** A NET for the aircraft's router. */
    public Nsap routerNet() {
        return new Nsap(domain.concat(FIRST_ROUTER));
    }
}
