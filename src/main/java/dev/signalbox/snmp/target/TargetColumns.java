package dev.signalbox.snmp.target;

import static dev.signalbox.snmp.smi.Syntaxes.integer;
import static dev.signalbox.snmp.smi.Syntaxes.octets;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.ReceiverConfig;
import dev.signalbox.snmp.access.VacmMib;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.snmp4j.PDU;
import org.snmp4j.agent.mo.snmp.SnmpTagList;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.smi.OctetString;

/** The five tables of RFC 3413 that direct notifications. */
final class TargetColumns {
    record FilterKey(Octets profile, Oid subtree) {}

    static final Oid TARGET_MIB = Oid.parse("1.3.6.1.6.3.12");
    static final Oid NOTIFICATION_MIB = Oid.parse("1.3.6.1.6.3.13");

    private static final Syntax<Octets> NAME = Syntaxes.text(1, 32).map(Octets::utf8, TargetColumns::text);
    private static final Syntax<Octets> TAG_LIST = Syntaxes.text(0, 255)
            .map(Octets::utf8, TargetColumns::text)
            .accepting(tags -> SnmpTagList.isValidTagList(new OctetString(tags.toArray())) == PDU.noError);
    private static final Syntax<Octets> TAG =
            TAG_LIST.accepting(tag -> tags(tag).size() <= 1);

    static final Field<Oid> DOMAIN = Field.required(2, "snmpTargetAddrTDomain", Syntaxes.OBJECT_IDENTIFIER);
    static final Field<Octets> ADDRESS = Field.required(3, "snmpTargetAddrTAddress", octets(1, 255));
    static final Field<Integer> TIMEOUT = Field.of(4, "snmpTargetAddrTimeout", integer(0, Integer.MAX_VALUE), 1500);
    static final Field<Integer> RETRIES = Field.of(5, "snmpTargetAddrRetryCount", integer(0, 255), 3);
    static final Field<Octets> TAGS = Field.of(6, "snmpTargetAddrTagList", TAG_LIST, Octets.EMPTY);
    static final Field<Octets> PARAMS = Field.required(7, "snmpTargetAddrParams", NAME);

    static final Field<Integer> MODEL = Field.required(2, "snmpTargetParamsMPModel", integer(0, Integer.MAX_VALUE));
    static final Field<Integer> SECURITY_MODEL =
            Field.required(3, "snmpTargetParamsSecurityModel", integer(1, Integer.MAX_VALUE));
    static final Field<String> SECURITY_NAME = Field.required(4, "snmpTargetParamsSecurityName", Syntaxes.text(0, 255));
    static final Field<SecurityLevel> LEVEL = Field.required(5, "snmpTargetParamsSecurityLevel", VacmMib.LEVEL);

    static final Field<Octets> NOTIFY_TAG = Field.of(2, "snmpNotifyTag", TAG, Octets.EMPTY);
    static final Field<ReceiverConfig.Type> NOTIFY_TYPE = Field.of(
            3,
            "snmpNotifyType",
            Syntaxes.enumeration(ReceiverConfig.Type.class, type -> switch (type) {
                case TRAP -> 1;
                case INFORM -> 2;
            }),
            ReceiverConfig.Type.TRAP);

    static final Field<Octets> PROFILE = Field.required(1, "snmpNotifyFilterProfileName", NAME);

    static final Field<Octets> MASK = Field.of(2, "snmpNotifyFilterMask", octets(0, 16), Octets.EMPTY);
    static final Field<Boolean> INCLUDED = Field.of(3, "snmpNotifyFilterType", Syntaxes.TRUTH_VALUE, true);

    static final PlainTable.Layout<Octets> ADDRESSES =
            named("snmpTargetAddr", TARGET_MIB.append(1, 2), List.of(DOMAIN, ADDRESS, TIMEOUT, RETRIES, TAGS, PARAMS));
    static final PlainTable.Layout<Octets> PARAMETERS =
            named("snmpTargetParams", TARGET_MIB.append(1, 3), List.of(MODEL, SECURITY_MODEL, SECURITY_NAME, LEVEL));
    static final PlainTable.Layout<Octets> SELECTIONS =
            named("snmpNotify", NOTIFICATION_MIB.append(1, 1), List.of(NOTIFY_TAG, NOTIFY_TYPE));
    static final PlainTable.Layout<Octets> PROFILES =
            named("snmpNotifyFilterProfile", NOTIFICATION_MIB.append(1, 2), List.of(PROFILE));
    static final PlainTable.Layout<FilterKey> FILTERS = new PlainTable.Layout<>(
            "snmpNotifyFilter",
            NOTIFICATION_MIB.append(1, 3),
            new Index<>(
                    in -> new FilterKey(in.octets(1, 32), in.impliedOid(1, Oid.MAX_LENGTH)),
                    (key, out) -> out.octets(key.profile).impliedOid(key.subtree)),
            Comparator.comparing(FilterKey::profile, Octets.LENGTH_FIRST).thenComparing(FilterKey::subtree),
            new ValueType<>(
                    text -> new FilterKey(
                            Octets.hex(StringUtils.substringBefore(text, ' ')),
                            Oid.parse(StringUtils.substringAfter(text, ' '))),
                    key -> key.profile + " " + key.subtree),
            List.of(MASK, INCLUDED));

    private TargetColumns() {}

    static Set<OctetString> tags(Octets list) {
        return SnmpTagList.getTags(new OctetString(list.toArray()));
    }

    static String text(Octets name) {
        return new String(name.toArray(), StandardCharsets.UTF_8);
    }

    private static PlainTable.Layout<Octets> named(String prefix, Oid oid, List<Field<?>> fields) {
        return new PlainTable.Layout<>(
                prefix, oid, Index.impliedOctets(1, 32), Comparator.naturalOrder(), Values.HEX, fields);
    }
}
