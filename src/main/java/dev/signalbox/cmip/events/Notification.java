package dev.signalbox.cmip.events;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Attributes;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.EventReport;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.ParameterSets;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.cmip.schema.Term;
import dev.signalbox.wire.MalformedPdu;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an object has emitted: the report that it would become, and the attributes that a discriminator's filter sees.
 * Those are X.734's, the information's own fields, and its parameters.
 */
public record Notification(EventReport report, Map<Identifier, Ber> attributes) implements Attributes {
    private static final int SPECIFIC_PROBLEMS = 0xA1;
    private static final int ADDITIONAL_INFORMATION = 0xAA;
    private static final Ber MINOR = Ber.enumerated(3);

    /** communicationsAlarm, with the cause and severity that ISO/IEC 10747 11.3 gives all of its alarms. */
    public static Notification alarm(Subject subject, Instant time, Term problem, List<AttributeValue> parameters) {
        Ber cause = SystemDefinitions.PROTOCOL_ERROR.id().encodePlain();
        Ber problems = Ber.of(Ber.SET, problem.id().encodePlain());
        Ber information = Ber.sequence(
                cause,
                problems.as(SPECIFIC_PROBLEMS),
                MINOR,
                ParameterSets.extensions(parameters).as(ADDITIONAL_INFORMATION));
        return of(
                new EventReport(subject, time, SystemDefinitions.COMMUNICATIONS_ALARM.id(), information),
                parameters,
                SystemDefinitions.PROBABLE_CAUSE.is(cause),
                SystemDefinitions.SPECIFIC_PROBLEMS.is(problems),
                SystemDefinitions.PERCEIVED_SEVERITY.is(MINOR));
    }

    /** communicationsInformation. */
    public static Notification information(Subject subject, Instant time, Term kind, List<AttributeValue> parameters) {
        Ber information = Ber.sequence(kind.id().encodePlain(), ParameterSets.extensions(parameters));
        return of(
                new EventReport(subject, time, SystemDefinitions.COMMUNICATIONS_INFORMATION.id(), information),
                parameters,
                SystemDefinitions.INFORMATION_TYPE.is(kind.id().encodePlain()));
    }

    /** objectCreation or objectDeletion. */
    public static Notification lifecycle(Subject subject, Instant time, Term type, List<AttributeValue> attributes) {
        Ber information = Ber.sequence(Ber.of(Ber.SET, attributes, (AttributeValue each) -> each.encode()));
        return of(new EventReport(subject, time, type.id(), information), attributes);
    }

    /** A manager's reading of a report: the fields of the four kinds above, in the order sent. */
    public static List<AttributeValue> fieldsOf(EventReport report) throws MalformedPdu {
        Ber information = report.information() == null ? Ber.sequence() : report.information();
        List<AttributeValue> fields = new ArrayList<>();
        if (report.type().equals(SystemDefinitions.COMMUNICATIONS_ALARM.id())) {
            Ber problems = information.find(SPECIFIC_PROBLEMS);
            if (problems != null) {
                fields.add(SystemDefinitions.SPECIFIC_PROBLEMS.is(problems.as(Ber.SET)));
            }
            fields.add(SystemDefinitions.PROBABLE_CAUSE.is(information.member(0, "probable cause")));
            fields.add(SystemDefinitions.PERCEIVED_SEVERITY.is(information.require("severity", Ber.ENUMERATED)));
            fields.addAll(members(information.find(ADDITIONAL_INFORMATION), ParameterSets::decode));
        } else if (report.type().equals(SystemDefinitions.COMMUNICATIONS_INFORMATION.id())) {
            fields.add(SystemDefinitions.INFORMATION_TYPE.is(information.member(0, "information type")));
            fields.addAll(members(information.find(Ber.SET), ParameterSets::decode));
        } else if (Stream.of(SystemDefinitions.OBJECT_CREATION, SystemDefinitions.OBJECT_DELETION)
                .anyMatch(type -> type.id().equals(report.type()))) {
            fields.addAll(members(information.find(Ber.SET), AttributeValue::decode));
        }
        return fields;
    }

    @Override
    public @Nullable Ber read(Identifier attribute) {
        return attributes.get(attribute);
    }

    private static List<AttributeValue> members(@Nullable Ber list, Ber.Decoder<AttributeValue> decoder)
            throws MalformedPdu {
        return list == null ? List.of() : list.members(decoder);
    }

    private static Notification of(EventReport report, List<AttributeValue> parameters, AttributeValue... fields) {
        Map<Identifier, Ber> attributes = new HashMap<>();
        attributes.put(SystemDefinitions.EVENT_TYPE.id(), report.type().encode(Identifier.EVENT));
        attributes.put(
                SystemDefinitions.MANAGED_OBJECT_CLASS.id(),
                report.subject().objectClass().encode());
        attributes.put(
                SystemDefinitions.MANAGED_OBJECT_INSTANCE.id(),
                report.subject().name().encode());
        Stream.concat(parameters.stream(), Arrays.stream(fields))
                .forEach(each -> attributes.put(each.id(), each.value()));
        return new Notification(report, attributes);
    }
}
