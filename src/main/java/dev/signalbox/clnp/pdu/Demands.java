package dev.signalbox.clnp.pdu;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Demand.Metric;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.Options.Option;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.BitSet;
import java.util.Set;

/** Translates between a header's options and what they ask of the route. */
public final class Demands {
    private static final Set<Integer> ROUTING_OPTIONS =
            Set.of(Options.PRIORITY, Options.SECURITY, Options.QOS_MAINTENANCE);
    private static final int GLOBALLY_UNIQUE = 0xc0;
    private static final int DELAY_OVER_COST = 0x04;
    private static final int ERRORS_OVER_DELAY = 0x02;
    private static final int ERRORS_OVER_COST = 0x01;
    private static final Octets PARTIAL = Octets.of(0);

    private Demands() {}

    /** @throws Discard if an option is repeated, malformed, or one that may not be passed over and we lack */
    public static Demand of(Header header) throws Discard {
        SecurityLabel label = SecurityLabel.GENERAL;
        int priority = 0;
        Metric metric = Metric.NONE;
        var seen = new BitSet();
        int field = header.optionsOffset() + 1;
        for (Option option : header.options().all()) {
            if (seen.get(option.code())) {
                throw new Discard(DiscardReason.DUPLICATE_OPTION, field);
            }
            seen.set(option.code());
            Octets value = option.value();
            switch (option.code()) {
                case Options.SECURITY -> label = label(value, field);
                case Options.PRIORITY -> priority = priority(value, field);
                case Options.QOS_MAINTENANCE -> metric = metric(value);
                case Options.SOURCE_ROUTE -> requirePartial(value, DiscardReason.UNSUPPORTED_SOURCE_ROUTE, field);
                case Options.ROUTE_RECORD -> requirePartial(value, DiscardReason.UNSUPPORTED_ROUTE_RECORD, field);
                default -> {
                    // Padding and unknown options travel on untouched.
                }
            }
            field += option.encodedLength();
        }
        return new Demand(label, priority, metric);
    }

    public static Options toOptions(Demand demand) {
        Options options = Options.NONE;
        if (demand.priority() > 0) {
            options = options.with(Options.PRIORITY, Octets.of(demand.priority()));
        }
        if (!demand.label().equals(SecurityLabel.GENERAL)) {
            options = options.with(Options.SECURITY, demand.label().encode());
        }
        return switch (demand.metric()) {
            case NONE -> options;
            case EXPENSE -> withQos(options, 0);
            case TRANSIT_DELAY -> withQos(options, DELAY_OVER_COST);
            case RESIDUAL_ERROR -> withQos(options, ERRORS_OVER_DELAY | ERRORS_OVER_COST);
        };
    }

    /** The options that an answer takes over, so that it travels as the PDU that it answers did. */
    public static Options forAnswerTo(Header header) {
        Options kept = Options.NONE;
        for (Option option : header.options().all()) {
            if (ROUTING_OPTIONS.contains(option.code())) {
                kept = kept.with(option.code(), option.value());
            }
        }
        return kept;
    }

    private static Options withQos(Options options, int preferences) {
        return options.with(Options.QOS_MAINTENANCE, Octets.of(GLOBALLY_UNIQUE | preferences));
    }

    private static SecurityLabel label(Octets value, int field) throws Discard {
        try {
            return SecurityLabel.decode(value);
        } catch (MalformedPdu foreign) {
            throw new Discard(DiscardReason.UNSUPPORTED_SECURITY, field);
        }
    }

    private static int priority(Octets value, int field) throws Discard {
        if (value.length() != 1 || value.get(0) > Demand.HIGHEST_PRIORITY) {
            throw new Discard(DiscardReason.HEADER_SYNTAX, field);
        }
        return value.get(0);
    }

    /** The three bits compare the metrics in pairs. The one that wins both its pairs comes first, if any does. */
    private static Metric metric(Octets value) {
        if (value.isEmpty() || (value.get(0) & GLOBALLY_UNIQUE) != GLOBALLY_UNIQUE) {
            return Metric.NONE;
        }
        boolean delayOverCost = (value.get(0) & DELAY_OVER_COST) != 0;
        boolean errorsOverDelay = (value.get(0) & ERRORS_OVER_DELAY) != 0;
        boolean errorsOverCost = (value.get(0) & ERRORS_OVER_COST) != 0;
        if (errorsOverDelay && errorsOverCost) {
            return Metric.RESIDUAL_ERROR;
        }
        if (delayOverCost && !errorsOverDelay) {
            return Metric.TRANSIT_DELAY;
        }
        return !delayOverCost && !errorsOverCost ? Metric.EXPENSE : Metric.NONE;
    }

    /** A router may pass over the partial form of source routing or route recording, but not the complete form. */
    private static void requirePartial(Octets value, DiscardReason otherwise, int field) throws Discard {
        if (!value.startsWith(PARTIAL)) {
            throw new Discard(otherwise, field);
        }
    }
}
