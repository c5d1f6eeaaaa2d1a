package dev.signalbox.snmp.access;

import static dev.signalbox.snmp.table.Column.readOnly;

import dev.signalbox.config.snmp.CommunityConfig;
import dev.signalbox.config.snmp.Rights;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.UserConfig;
import dev.signalbox.config.snmp.ViewConfig;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.StorageType;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.snmp.usm.User;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;

/** SNMP-VIEW-BASED-ACM-MIB, showing the policy in force. It is read-only: only the file grants access. */
public final class VacmMib {
    public static final Syntax<SecurityLevel> LEVEL = Syntaxes.enumeration(
            List.of(SecurityLevel.noAuthNoPriv, SecurityLevel.authNoPriv, SecurityLevel.authPriv),
            SecurityLevel::getSnmpValue);

    private record Member(int model, Octets name) {}

    private record Grant(Octets group, Octets context, int model, int level) {}

    private record Subtree(Octets view, Oid oid) {}

    private static final Oid MODULE = Oid.parse("1.3.6.1.6.3.16");
    private static final Syntax<String> NAME = Syntaxes.text(0, 32);
    private static final int EXACT = 1;

    private final NavigableMap<Member, String> members = new ConcurrentSkipListMap<>(
            Comparator.comparingInt(Member::model).thenComparing(Member::name, Octets.LENGTH_FIRST));
    private final NavigableMap<Grant, Rights> grants =
            new ConcurrentSkipListMap<>(Comparator.comparing(Grant::group, Octets.LENGTH_FIRST)
                    .thenComparing(Grant::context, Octets.LENGTH_FIRST)
                    .thenComparingInt(Grant::model)
                    .thenComparingInt(Grant::level));
    private final NavigableMap<Subtree, ViewConfig.Family> families =
            new ConcurrentSkipListMap<>(Comparator.comparing(Subtree::view, Octets.LENGTH_FIRST)
                    .thenComparingInt(subtree -> subtree.oid.length())
                    .thenComparing(Subtree::oid));

    public VacmMib(Mibs mibs) {
        mibs.module("SNMP-VIEW-BASED-ACM-MIB", MODULE);
        NavigableMap<Octets, String> contexts = new TreeMap<>(Octets.LENGTH_FIRST);
        contexts.put(Octets.EMPTY, "");
        mibs.add(Table.of(
                "vacmContextTable",
                MODULE.append(1, 1),
                Index.octets(0, 32),
                View.of(contexts),
                List.of(readOnly(1, "vacmContextName", NAME, name -> name))));
        mibs.add(Table.of(
                "vacmSecurityToGroupTable",
                MODULE.append(1, 2),
                new Index<>(
                        in -> new Member(in.integer(1, Integer.MAX_VALUE), in.octets(1, 32)),
                        (key, out) -> out.number(key.model).octets(key.name)),
                View.of(members),
                fixedRows(
                        "vacmSecurityToGroup",
                        List.<Column<String, ?>>of(
                                readOnly(3, "vacmGroupName", Syntaxes.text(1, 32), group -> group)))));
        declareAccess(mibs);
        mibs.add(Table.of(
                "vacmViewTreeFamilyTable",
                MODULE.append(1, 5, 2),
                new Index<>(
                        in -> new Subtree(in.octets(1, 32), in.oid(0, Oid.MAX_LENGTH)),
                        (key, out) -> out.octets(key.view).oid(key.oid)),
                View.of(families),
                fixedRows(
                        "vacmViewTreeFamily",
                        List.<Column<ViewConfig.Family, ?>>of(
                                readOnly(3, "vacmViewTreeFamilyMask", Syntaxes.octets(0, 16), ViewConfig.Family::mask),
                                readOnly(
                                        4,
                                        "vacmViewTreeFamilyType",
                                        Syntaxes.TRUTH_VALUE,
                                        ViewConfig.Family::included)))));
    }

    /** The level that the file asks of a user's USM requests. */
    public static SecurityLevel usmLevel(UserConfig user) {
        return user.passphrases().flatMap(UserConfig.Passphrases::privacy).isPresent()
                ? SecurityLevel.authPriv
                : SecurityLevel.authNoPriv;
    }

    /** Each community and each of the file's users is a group, and a cloned user joins its template's. */
    public void show(SnmpConfig config, Stream<User> users) {
        Map<Member, String> nowMembers = new HashMap<>();
        Map<Grant, Rights> nowGrants = new HashMap<>();
        for (CommunityConfig community : config.communities()) {
            for (int model : List.of(SecurityModel.SECURITY_MODEL_SNMPv1, SecurityModel.SECURITY_MODEL_SNMPv2c)) {
                nowMembers.put(new Member(model, Octets.utf8(community.label())), community.label());
                nowGrants.put(grant(community.label(), model, SecurityLevel.noAuthNoPriv), community.rights());
            }
        }
        for (UserConfig user : config.users()) {
            if (user.passphrases().isPresent()) {
                nowGrants.put(grant(user.name(), SecurityModel.SECURITY_MODEL_USM, usmLevel(user)), user.rights());
            }
            if (user.certificate().isPresent()) {
                nowMembers.put(new Member(SecurityModel.SECURITY_MODEL_TSM, Octets.utf8(user.name())), user.name());
                nowGrants.put(
                        grant(user.name(), SecurityModel.SECURITY_MODEL_TSM, SecurityLevel.authPriv), user.rights());
            }
        }
        nowGrants.values().removeIf(rights -> rights.level() == Rights.Level.NONE);
        users.filter(User::active)
                .forEach(user -> nowMembers.put(
                        new Member(SecurityModel.SECURITY_MODEL_USM, user.id().name()), user.rightsOf()));
        Map<Subtree, ViewConfig.Family> nowFamilies = new HashMap<>();
        Stream.concat(Stream.of(ViewConfig.ALL), config.views().stream())
                .forEach(view -> view.families().forEach(family -> nowFamilies.put(subtree(view, family), family)));
        replace(members, nowMembers);
        replace(grants, nowGrants);
        replace(families, nowFamilies);
    }

    private void declareAccess(Mibs mibs) {
        List<Column<Rights, ?>> columns = List.of(
                readOnly(4, "vacmAccessContextMatch", Syntaxes.integer(1, 2), rights -> EXACT),
                readOnly(
                        5,
                        "vacmAccessReadViewName",
                        NAME,
                        rights -> rights.view().name()),
                readOnly(
                        6,
                        "vacmAccessWriteViewName",
                        NAME,
                        rights -> rights.level() == Rights.Level.WRITE
                                ? rights.writeView().name()
                                : ""),
                readOnly(7, "vacmAccessNotifyViewName", NAME, rights -> ViewConfig.ALL.name()));
        mibs.add(Table.of(
                "vacmAccessTable",
                MODULE.append(1, 4),
                new Index<>(
                        in -> new Grant(
                                in.octets(1, 32), in.octets(0, 32), in.integer(0, Integer.MAX_VALUE), in.integer(1, 3)),
                        (key, out) -> out.octets(key.group)
                                .octets(key.context)
                                .number(key.model)
                                .number(key.level)),
                View.of(grants),
                fixedRows("vacmAccess", columns)));
    }

    /** Adds the StorageType and RowStatus of rows that no manager can change. */
    private static <R> List<Column<R, ?>> fixedRows(String prefix, List<Column<R, ?>> columns) {
        int last = columns.get(columns.size() - 1).id();
        List<Column<R, ?>> all = new ArrayList<>(columns);
        all.add(readOnly(last + 1, prefix + "StorageType", StorageType.SYNTAX, row -> StorageType.READ_ONLY));
        all.add(readOnly(last + 2, prefix + "Status", RowStatus.SYNTAX, row -> RowStatus.ACTIVE));
        return all;
    }

    private static Grant grant(String group, int model, SecurityLevel level) {
        return new Grant(Octets.utf8(group), Octets.EMPTY, model, level.getSnmpValue());
    }

    private static Subtree subtree(ViewConfig view, ViewConfig.Family family) {
        return new Subtree(
                Octets.utf8(view.name()),
                Oid.of(family.subtree().stream().mapToInt(Long::intValue).toArray()));
    }

    /** A row that stays is never absent meanwhile. */
    private static <K, V> void replace(Map<K, V> rows, Map<K, V> now) {
        rows.putAll(now);
        rows.keySet().retainAll(now.keySet());
    }
}
