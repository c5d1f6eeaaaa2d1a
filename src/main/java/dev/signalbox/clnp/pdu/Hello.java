package dev.signalbox.clnp.pdu;

import dev.signalbox.clnp.HeaderChecksum;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * An ES-IS hello (ISO 9542): an end system's ESH with its NSAPs, or a router's ISH with its one NET.
 *
 * @param holdingTime whole seconds, up to 65535; zero takes the addresses back
 */
public record Hello(Sender sender, List<Nsap> addresses, Duration holdingTime, Options options) {
    public static final int PROTOCOL_ID = 0x82;

    private static final int VERSION = 1;
    private static final int ESH = 2;
    private static final int ISH = 4;
    private static final int TYPE_MASK = 0x1f;

    public enum Sender {
        END_SYSTEM,
        INTERMEDIATE_SYSTEM
    }

    public Hello {
        addresses = List.copyOf(addresses);
    }

    public static Hello esh(Nsap address, Duration holdingTime) {
        return new Hello(Sender.END_SYSTEM, List.of(address), holdingTime, Options.NONE);
    }

    public static Hello ish(Nsap net, Duration holdingTime, Options options) {
        return new Hello(Sender.INTERMEDIATE_SYSTEM, List.of(net), holdingTime, options);
    }

    public static boolean isEsIs(byte[] npdu) {
        return npdu.length > 0 && Byte.toUnsignedInt(npdu[0]) == PROTOCOL_ID;
    }

    public static Hello decode(byte[] npdu) throws MalformedPdu {
        var whole = new WireReader(npdu);
        if (whole.u8("protocol identifier") != PROTOCOL_ID) {
            throw new MalformedPdu("not an ES-IS PDU");
        }
        int length = whole.u8("length");
        WireReader in = whole.slice(length - whole.position(), "hello");
        if (in.u8("version") != VERSION) {
            throw new MalformedPdu("unsupported ES-IS version");
        }
        in.skip(1, "reserved octet");
        int type = in.u8("type") & TYPE_MASK;
        Duration holdingTime = Duration.ofSeconds(in.u16("holding time"));
        in.skip(2, "checksum");
        if (!HeaderChecksum.isAcceptable(npdu, length)) {
            throw new MalformedPdu("wrong ES-IS checksum");
        }
        if (type != ESH && type != ISH) {
            throw new MalformedPdu("ES-IS PDU type " + type + " is not a hello");
        }
        List<Nsap> addresses = new ArrayList<>();
        for (int count = type == ESH ? in.u8("address count") : 1; count > 0; count--) {
            addresses.add(Nsap.read(in, "address"));
        }
        Sender sender = type == ESH ? Sender.END_SYSTEM : Sender.INTERMEDIATE_SYSTEM;
        return new Hello(sender, addresses, holdingTime, Options.decode(in));
    }

    public byte[] encode() {
        var out = new WireWriter()
                .u8(PROTOCOL_ID)
                .u8(0)
                .u8(VERSION)
                .u8(0)
                .u8(sender == Sender.END_SYSTEM ? ESH : ISH)
                .u16(Math.toIntExact(holdingTime.toSeconds()))
                .u16(0);
        if (sender == Sender.END_SYSTEM) {
            out.u8(addresses.size());
        }
        addresses.forEach(address -> out.lv(address.octets()));
        options.encode(out);
        byte[] npdu = out.patchU8(1, out.length()).toArray();
        HeaderChecksum.fill(npdu, npdu.length);
        return npdu;
    }
}
