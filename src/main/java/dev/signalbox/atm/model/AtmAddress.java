package dev.signalbox.atm.model;

import dev.signalbox.wire.Octets;

/** A 20-octet ATM end system address (AESA), or an E.164 number held as 8 octets of BCD, as ATM-TC-MIB holds it. */
public record AtmAddress(Octets octets) {
    public static final int AESA_LENGTH = 20;
    public static final int E164_LENGTH = 8;

    public AtmAddress {
        if (octets.length() != AESA_LENGTH && octets.length() != E164_LENGTH) {
            throw new IllegalArgumentException("an ATM address has 20 octets (8 for E.164), not " + octets.length());
        }
        if (octets.length() == E164_LENGTH && !octets.toHex().matches("0\\d{15}")) {
            throw new IllegalArgumentException("an E.164 number is at most 15 decimal digits, padded with zeros");
        }
    }

    public static AtmAddress parse(String hex) {
        return new AtmAddress(Octets.hex(hex));
    }

    public static AtmAddress e164(String digits) {
        if (!digits.matches("\\d{1,15}")) {
            throw new IllegalArgumentException("an E.164 number is 1 to 15 decimal digits");
        }
        return parse("0".repeat(2 * E164_LENGTH - digits.length()) + digits);
    }

    public boolean isE164() {
        return octets.length() == E164_LENGTH;
    }

    /** An E.164 number's digits; or an AESA's prefix, end system identifier and selector, set apart by dots. */
    @Override
    public String toString() {
        String hex = octets.toHex();
        return isE164()
                ? hex.replaceFirst("^0+(?=.)", "")
                : hex.substring(0, 26) + "." + hex.substring(26, 38) + "." + hex.substring(38);
    }
}
