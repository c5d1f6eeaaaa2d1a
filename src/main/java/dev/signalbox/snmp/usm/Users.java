package dev.signalbox.snmp.usm;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.UserConfig;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.RowFormat;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.message.UserKeys;
import dev.signalbox.snmp.message.Usm;
import dev.signalbox.store.Store;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The file's users, overlaid with what managers have done through usmUserTable. */
public final class Users implements Usm.Keyring {
    private static final int MAX_USERS = 1024;

    private final Octets engineId;
    private final StoredTable<User.Id, User> table;

    public Users(Store store, Octets engineId, SnmpConfig config) {
        this.engineId = engineId;
        table = new StoredTable<>(store, new Format(), User.Id.ORDER, MAX_USERS, inFile(config));
    }

    public void reload(Transaction transaction, SnmpConfig config) throws Refusal {
        table.reload(transaction, inFile(config));
    }

    /** The user of that name, if it can be used now. */
    public @Nullable User active(Octets name) {
        User user = table.view().get(new User.Id(engineId, name));
        return user != null && user.active() ? user : null;
    }

    @Override
    public @Nullable UserKeys find(Octets engine, Octets name) {
        User user = engine.equals(engineId) ? active(name) : null;
        return user == null || user.keys() == null ? null : user.keys().get();
    }

    public View<User.Id, User> view() {
        return table.view();
    }

    /** The listener runs on the node's loop. */
    public void onChange(Runnable listener) {
        table.onChange(change -> listener.run());
    }

    Octets engineId() {
        return engineId;
    }

    StoredTable<User.Id, User> table() {
        return table;
    }

    private Map<User.Id, User> inFile(SnmpConfig config) {
        Map<User.Id, User> users = new HashMap<>();
        for (UserConfig user : config.users()) {
            var id = new User.Id(engineId, Octets.utf8(user.name()));
            user.passphrases()
                    .ifPresent(passphrases -> users.put(
                            id, new User(id, user.name(), Keys.from(passphrases, engineId), Octets.EMPTY, true)));
        }
        return users;
    }

    private static final class Format implements RowFormat<User.Id, User> {
        @Override
        public String kind() {
            return "user";
        }

        @Override
        public ValueType<User.Id> key() {
            return new ValueType<>(
                    text -> new User.Id(
                            Octets.hex(StringUtils.substringBefore(text, ' ')),
                            Octets.utf8(StringUtils.substringAfter(text, ' '))),
                    id -> id.engine() + " " + new String(id.name().toArray(), StandardCharsets.UTF_8));
        }

        @Override
        public Fields toFields(User user) {
            return new Fields()
                    .put("rights-of", Values.TEXT, user.rightsOf())
                    .put("keys", Keys.TYPE, user.keys())
                    .put("public", Values.HEX, user.publicValue())
                    .put("active", Values.YES_NO, user.active());
        }

        @Override
        public User fromFields(User.Id id, Fields fields, @Nullable User inFile) {
            return new User(
                    id,
                    fields.get("rights-of", Values.TEXT),
                    fields.optional("keys", Keys.TYPE).orElse(null),
                    fields.get("public", Values.HEX),
                    fields.get("active", Values.YES_NO));
        }

        @Override
        public String describe(User.Id id, User inFile) {
            return "[user " + inFile.name() + "]";
        }
    }
}
