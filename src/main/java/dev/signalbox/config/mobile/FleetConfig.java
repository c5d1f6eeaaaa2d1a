package dev.signalbox.config.mobile;

import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.mobile.fleet.FleetSettings;
import dev.signalbox.mobile.fleet.GroundStation;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The [fleet] section, and the value types that it shares with the fleet command's options. */
public final class FleetConfig {
    private static final ValueType<SubnetworkType> TYPE = Values.choice(SubnetworkType.class);

    /** TYPE:HOST:PORT. */
    public static final ValueType<GroundStation> STATION = new ValueType<>(
            FleetConfig::station,
            station -> TYPE.print(station.type()) + ":" + IdrpValues.ADDRESS.print(station.address()));

    public static final ValueType<Integer> AIRCRAFT_ADDRESS = Values.hex(3, 3)
            .map(
                    hex -> Integer.parseInt(hex.toHex(), 16),
                    address -> new WireWriter().u24(address).toOctets());

    private static final ValueType<Double> RATE = Values.TEXT
            .where(text -> text.matches("[0-9]{1,5}(\\.[0-9]{1,3})?"), "expected a number, such as 5 or 0.2")
            .map(Double::valueOf, String::valueOf);

    private FleetConfig() {}

    static Optional<FleetSettings> read(Section section) {
        Required<List<GroundStation>> stations = section.required("stations", Values.list(STATION));
        int aircraft = section.optional(
                "aircraft", Values.integer(1, FleetSettings.MAX_AIRCRAFT), FleetSettings.DEFAULT_AIRCRAFT);
        String operator = section.optional("operator", Values.TEXT, FleetSettings.DEFAULT_OPERATOR);
        int firstAddress = section.optional("first-address", AIRCRAFT_ADDRESS, 1);
        int withoutIdrp = section.optional("without-idrp", Values.integer(0, 100), FleetSettings.DEFAULT_WITHOUT_IDRP);
        long seed = section.optional("seed", Values.number(Long.MIN_VALUE, Long.MAX_VALUE), 1L);
        int takeOffs = section.optional(
                "take-off-rate", Values.integer(1, FleetSettings.MAX_RATE), FleetSettings.DEFAULT_TAKE_OFFS);
        double rate = section.optional("rate", RATE, 1.0);
        Duration overlap = section.optional("overlap", Values.DURATION, FleetSettings.DEFAULT_OVERLAP);
        return section.build(() -> new FleetSettings(
                stations.get(), aircraft, operator, firstAddress, withoutIdrp, seed, takeOffs, rate, overlap));
    }

    private static GroundStation station(String text) {
        String[] parts = text.split(":", 2);
        if (parts.length < 2 || !parts[1].contains(":")) {
            throw new IllegalArgumentException("expected TYPE:HOST:PORT, such as vdl:127.0.0.1:4760");
        }
        return new GroundStation(TYPE.parse(parts[0].strip()), IdrpValues.ADDRESS.parse(parts[1].strip()));
    }
}
