package dev.signalbox.cmip.model;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.wire.MalformedPdu;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The attribute values that an M-CREATE gives, its reference object's and its name's included. */
public record InitialValues(Map<Identifier, Ber> values) {
    public boolean has(Attribute attribute) {
        return values.containsKey(attribute.id());
    }

    /** @throws CmipException missingAttributeValue, listing all that are missing */
    public void require(Attribute... attributes) throws CmipException {
        List<Ber> missing = Arrays.stream(attributes)
                .filter(attribute -> !has(attribute))
                .map(attribute -> attribute.id().encode())
                .toList();
        if (!missing.isEmpty()) {
            throw new CmipException(CmipError.MISSING_ATTRIBUTE_VALUE, Ber.of(Ber.SET, missing));
        }
    }

    /** @throws CmipException missingAttributeValue or invalidAttributeValue */
    public <V> V get(Attribute attribute, Ber.Decoder<V> decoder) throws CmipException {
        require(attribute);
        Ber value = requireNonNull(values.get(attribute.id()));
        try {
            return decoder.decode(attribute.syntax().canonical(value));
        } catch (MalformedPdu | IllegalArgumentException e) {
            throw new CmipException(
                    CmipError.INVALID_ATTRIBUTE_VALUE, attribute.is(value).encode());
        }
    }

    public <V> V get(Attribute attribute, Ber.Decoder<V> decoder, V fallback) throws CmipException {
        return has(attribute) ? get(attribute, decoder) : fallback;
    }
}
