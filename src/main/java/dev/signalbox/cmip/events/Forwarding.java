package dev.signalbox.cmip.events;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Criterion;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.RowFormat;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a manager sets on a discriminator.
 *
 * @param destination one AE title, or a set of them
 */
public record Forwarding(Criterion criterion, Ber destination, boolean unlocked, boolean confirmed) {
    /** The most that a filter or a destination may take in BER, since each is kept and tested against every event. */
    public static final int MAX_VALUE_LENGTH = 4096;

    public static final Ber NO_DESTINATION = Ber.of(Ber.SET);

    /** Rows are keyed by the BER of their discriminatorId. */
    public static final RowFormat<Octets, Forwarding> FORMAT = new RowFormat<>() {
        @Override
        public String kind() {
            return "discriminator";
        }

        @Override
        public ValueType<Octets> key() {
            return Values.HEX.where(
                    id -> stored(id, SystemDefinitions.DISCRIMINATOR_ID.syntax()::fits), "not a discriminatorId");
        }

        @Override
        public Fields toFields(Forwarding row) {
            return new Fields()
                    .put("filter", Values.HEX, row.criterion().filter().encode().encode())
                    .put("destination", Values.HEX, row.destination().encode())
                    .put("unlocked", Values.YES_NO, row.unlocked())
                    .put("confirmed", Values.YES_NO, row.confirmed());
        }

        @Override
        public Forwarding fromFields(Octets id, Fields fields, @Nullable Forwarding inFile) {
            return new Forwarding(
                    stored(fields.get("filter", Values.HEX), Forwarding::readCriterion),
                    stored(fields.get("destination", Values.HEX), Forwarding::readDestination),
                    fields.get("unlocked", Values.YES_NO),
                    fields.get("confirmed", Values.YES_NO));
        }
    };

    static Criterion readCriterion(Ber filter) throws MalformedPdu {
        return Criterion.of(Syntax.Simple.filter(bounded(filter)));
    }

    static Ber readDestination(Ber destination) throws MalformedPdu {
        return SystemDefinitions.DESTINATION.syntax().canonical(bounded(destination));
    }

    static <V> V stored(Octets encoded, Ber.Decoder<V> decoder) {
        try {
            return decoder.decode(Ber.decode(encoded));
        } catch (MalformedPdu e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    static Ber bounded(Ber value) throws MalformedPdu {
        if (value.encode().length() > MAX_VALUE_LENGTH) {
            throw new MalformedPdu("a value of more than " + MAX_VALUE_LENGTH + " octets");
        }
        return value;
    }

    List<Ber> titles() {
        return destination.tag() == Ber.SET ? stored(destination.encode(), Ber::members) : List.of(destination);
    }
}
