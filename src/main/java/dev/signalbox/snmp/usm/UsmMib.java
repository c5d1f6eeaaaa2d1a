package dev.signalbox.snmp.usm;

import static dev.signalbox.snmp.smi.ErrorStatus.INCONSISTENT_NAME;
import static dev.signalbox.snmp.smi.ErrorStatus.INCONSISTENT_VALUE;
import static dev.signalbox.snmp.smi.ErrorStatus.WRONG_LENGTH;
import static dev.signalbox.snmp.smi.Syntaxes.OBJECT_IDENTIFIER;

import dev.signalbox.config.snmp.AuthAlgorithm;
import dev.signalbox.config.snmp.Version;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.message.Algorithms;
import dev.signalbox.snmp.message.UserKeys;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.RowLifecycle;
import dev.signalbox.snmp.table.SetError;
import dev.signalbox.snmp.table.SpinLock;
import dev.signalbox.snmp.table.StorageType;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snmp4j.agent.mo.snmp.KeyChange;
import org.snmp4j.smi.OctetString;

/** The user table of SNMP-USER-BASED-SM-MIB: cloning users and changing their keys. */
public final class UsmMib implements RowLifecycle<User.Id, User> {
    private static final Oid MODULE = Oid.parse("1.3.6.1.6.3.15");
    private static final Oid USERS = MODULE.append(1, 2);
    private static final Oid ENTRY = USERS.append(2, 1);
    private static final Oid NO_AUTH = Oid.parse("1.3.6.1.6.3.10.1.1.1");
    private static final Oid NO_PRIVACY = Oid.parse("1.3.6.1.6.3.10.1.2.1");
    private static final Oid ZERO_DOT_ZERO = Oid.of(0, 0);

    private static final Index<User.Id> INDEX = new Index<>(
            in -> new User.Id(in.octets(5, 32), in.octets(1, 32)),
            (id, out) -> out.octets(id.engine()).octets(id.name()));

    private static final Column<User, Oid> CLONE_FROM =
            Column.readCreate(4, "usmUserCloneFrom", OBJECT_IDENTIFIER, user -> ZERO_DOT_ZERO);
    private static final Column<User, Oid> AUTH =
            Column.readCreate(5, "usmUserAuthProtocol", OBJECT_IDENTIFIER, user -> authOf(keysOf(user)));
    private static final Column<User, Octets> AUTH_CHANGE = keyChange(6, "usmUserAuthKeyChange");
    private static final Column<User, Octets> OWN_AUTH_CHANGE = keyChange(7, "usmUserOwnAuthKeyChange");
    private static final Column<User, Oid> PRIVACY =
            Column.readCreate(8, "usmUserPrivProtocol", OBJECT_IDENTIFIER, user -> privacyOf(keysOf(user)));
    private static final Column<User, Octets> PRIVACY_CHANGE = keyChange(9, "usmUserPrivKeyChange");
    private static final Column<User, Octets> OWN_PRIVACY_CHANGE = keyChange(10, "usmUserOwnPrivKeyChange");
    private static final Column<User, Octets> PUBLIC =
            Column.readCreate(11, "usmUserPublic", Syntaxes.octets(0, 32), User::publicValue);
    private static final Column<User, RowStatus> STATUS =
            Column.rowStatus(13, "usmUserStatus", user -> RowStatus.of(user.active(), user.keys() != null));

    private final Users users;

    private UsmMib(Users users) {
        this.users = users;
    }

    public static void declare(Mibs mibs, Users users) {
        mibs.module("SNMP-USER-BASED-SM-MIB", MODULE);
        mibs.add(SpinLock.named("usmUserSpinLock", USERS.append(1)));
        List<Column<User, ?>> columns = List.of(
                Column.readOnly(3, "usmUserSecurityName", Syntaxes.text(0, 255), User::name),
                CLONE_FROM,
                AUTH,
                AUTH_CHANGE,
                OWN_AUTH_CHANGE,
                PRIVACY,
                PRIVACY_CHANGE,
                OWN_PRIVACY_CHANGE,
                PUBLIC,
                Column.readCreate(
                        12,
                        "usmUserStorageType",
                        StorageType.SYNTAX.accepting(type -> type == StorageType.NON_VOLATILE),
                        user -> StorageType.NON_VOLATILE),
                STATUS);
        mibs.add(Table.of("usmUserTable", USERS.append(2), INDEX, users.view(), columns)
                .withRowStatus(STATUS, new UsmMib(users)));
    }

    /**
     * The limits that this table puts on a SET beyond the write view: no community may make one, and the two "own"
     * columns are for the row's own user.
     *
     * @param writer null unless the request was authenticated by USM
     */
    public static boolean permits(Version version, User.@Nullable Id writer, Oid instance) {
        if (!instance.startsWith(USERS)) {
            return true;
        }
        if (Stream.of(OWN_AUTH_CHANGE, OWN_PRIVACY_CHANGE)
                .anyMatch(own -> instance.startsWith(ENTRY.append(own.id())))) {
            return writer != null && writer.equals(rowAt(instance));
        }
        return version == Version.V3;
    }

    @Override
    public boolean isReady(Edit<User> edit) {
        return edit.sets(CLONE_FROM)
                || (edit.before() != null && edit.existing().keys() != null);
    }

    @Override
    public void save(Transaction transaction, User.Id id, Edit<User> edit, boolean active) throws Refusal {
        String name = new String(id.name().toArray(), StandardCharsets.UTF_8);
        if (!id.engine().equals(users.engineId())
                || !Octets.utf8(name).equals(id.name())
                || name.chars().anyMatch(Character::isISOControl)) {
            throw edit.error(STATUS, ErrorStatus.NO_CREATION, "a user needs this engine's ID and a name in text");
        }
        User base = edit.before();
        // Only the first clone of a row has any effect.
        if (edit.sets(CLONE_FROM) && keysOf(base) == null) {
            base = template(edit);
        }
        UserKeys keys = edited(keysOf(base), edit);
        users.table()
                .put(
                        transaction,
                        id,
                        new User(
                                id,
                                base == null ? "" : base.rightsOf(),
                                keys == null ? null : Keys.of(keys),
                                edit.get(PUBLIC, Octets.EMPTY),
                                active));
    }

    @Override
    public void destroy(Transaction transaction, User.Id id, User user) {
        users.table().remove(transaction, id);
    }

    private User template(Edit<User> edit) throws SetError {
        User.Id id = rowAt(edit.get(CLONE_FROM, ZERO_DOT_ZERO));
        User template = id == null || !id.engine().equals(users.engineId()) ? null : users.active(id.name());
        if (template == null) {
            throw edit.error(CLONE_FROM, INCONSISTENT_NAME, "there is no such active user to clone");
        }
        return template;
    }

    private static @Nullable UserKeys edited(@Nullable UserKeys keys, Edit<User> edit) throws SetError {
        if (edit.sets(AUTH) && !authOf(keys).equals(edit.get(AUTH))) {
            throw edit.error(AUTH, INCONSISTENT_VALUE, "a user's algorithm comes from the one it was cloned from");
        }
        boolean dropsPrivacy = edit.sets(PRIVACY) && NO_PRIVACY.equals(edit.get(PRIVACY));
        if (edit.sets(PRIVACY) && !dropsPrivacy && !privacyOf(keys).equals(edit.get(PRIVACY))) {
            throw edit.error(PRIVACY, INCONSISTENT_VALUE, "a user's cipher comes from the one it was cloned from");
        }
        if (keys == null) {
            for (Column<User, Octets> column :
                    List.of(AUTH_CHANGE, OWN_AUTH_CHANGE, PRIVACY_CHANGE, OWN_PRIVACY_CHANGE)) {
                if (edit.sets(column)) {
                    throw edit.error(column, INCONSISTENT_NAME, "the user has not been cloned yet");
                }
            }
            return null;
        }
        Octets authKey = changed(keys.auth(), keys.authKey(), edit, AUTH_CHANGE, OWN_AUTH_CHANGE);
        return dropsPrivacy || keys.privacy() == null
                ? new UserKeys(keys.auth(), authKey, null, Octets.EMPTY)
                : new UserKeys(
                        keys.auth(),
                        authKey,
                        keys.privacy(),
                        changed(keys.auth(), keys.privacyKey(), edit, PRIVACY_CHANGE, OWN_PRIVACY_CHANGE));
    }

    private static Octets changed(
            AuthAlgorithm hash, Octets key, Edit<User> edit, Column<User, Octets> any, Column<User, Octets> own)
            throws SetError {
        Column<User, Octets> column = edit.sets(any) ? any : own;
        if (!edit.sets(column)) {
            return key;
        }
        Octets change = edit.get(column, Octets.EMPTY);
        if (change.length() != 2 * key.length()) {
            throw edit.error(column, WRONG_LENGTH, "a key change is twice as long as the key");
        }
        return Octets.copyOf(KeyChange.changeKey(
                        Algorithms.of(hash),
                        new OctetString(key.toArray()),
                        new OctetString(change.toArray()),
                        key.length())
                .getValue());
    }

    /** The row that an instance of any column belongs to. */
    private static User.@Nullable Id rowAt(Oid instance) {
        return instance.startsWith(ENTRY) && instance.length() > ENTRY.length()
                ? INDEX.keyOf(instance.drop(ENTRY.length() + 1))
                : null;
    }

    private static Column<User, Octets> keyChange(int id, String name) {
        return Column.readCreate(id, name, Syntaxes.octets(0, 65_535), user -> Octets.EMPTY);
    }

    private static @Nullable UserKeys keysOf(@Nullable User user) {
        return user == null || user.keys() == null ? null : user.keys().get();
    }

    private static Oid authOf(@Nullable UserKeys keys) {
        return keys == null ? NO_AUTH : Oid.of(Algorithms.oid(keys.auth()).getValue());
    }

    private static Oid privacyOf(@Nullable UserKeys keys) {
        return keys == null || keys.privacy() == null
                ? NO_PRIVACY
                : Oid.of(Algorithms.oid(keys.privacy()).getValue());
    }
}
