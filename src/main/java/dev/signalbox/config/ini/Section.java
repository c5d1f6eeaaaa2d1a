package dev.signalbox.config.ini;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * One [kind name] section. A bad value is noted as a fault and reading goes on, so that one run reports them all. Ask
 * for every key that the section takes, whatever else is wrong: a key never asked for is reported as unknown.
 */
public final class Section {
    private static final int MAX_QUOTED = 80;

    private final ConfigFile file;
    private final IniSyntax.Block block;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> secretKeys = new LinkedHashSet<>();
    private final Map<String, String> effective = new LinkedHashMap<>();
    private boolean nameHidden;
    private boolean faulty;

    Section(ConfigFile file, IniSyntax.Block block) {
        this.file = file;
        this.block = block;
        block.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
    }

    /** What follows the kind in the header, or empty. */
    public String name() {
        return block.name();
    }

    public <T> Required<T> name(ValueType<T> type) {
        try {
            return new Required<>(Optional.of(type.parse(name())));
        } catch (IllegalArgumentException wrong) {
            fault("bad section name: " + wrong.getMessage());
            return new Required<>(Optional.empty());
        }
    }

    /** Keeps a name that is itself a secret out of faults and listings, which still give the line. */
    public void hideName() {
        nameHidden = true;
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public <T> Optional<T> optional(String key, ValueType<T> type) {
        asked.add(key);
        Entry entry = entries.get(key);
        if (entry == null || !isDecodable(key, entry.value())) {
            return Optional.empty();
        }
        try {
            T value = type.parse(entry.value());
            effective.put(key, type.print(value));
            return Optional.of(value);
        } catch (IllegalArgumentException wrong) {
            fault(key, "bad value '" + StringUtils.abbreviate(entry.value(), MAX_QUOTED) + "': " + wrong.getMessage());
            return Optional.empty();
        }
    }

    public <T> T optional(String key, ValueType<T> type, T fallback) {
        T value = optional(key, type).orElse(fallback);
        effective.put(key, type.print(value));
        return value;
    }

    public <T> Required<T> required(String key, ValueType<T> type) {
        if (!has(key)) {
            fault(key, "this key is required");
        }
        return new Required<>(optional(key, type));
    }

    /** A path, taken from the folder of this file unless absolute. */
    public ValueType<Path> pathType() {
        return Values.TEXT
                .where(text -> !text.isEmpty(), "expected a path")
                .map(
                        text -> file.path().resolveSibling(text),
                        path -> file.relative(path).toString());
    }

    /** From KEY as it stands, from the first line of the file KEY-file, or from the variable KEY-env. */
    public Optional<Secret> optionalSecret(String key) {
        asked.add(key);
        secretKeys.add(key);
        Optional<String> literal = Optional.ofNullable(entries.get(key)).map(Entry::literal);
        literal.ifPresent(unused -> effective.put(key, Secret.MASK));
        Optional<String> fromFile = optionalFileContent(
                key + "-file", text -> text.lines().findFirst().orElse(""));
        Optional<String> fromEnvironment =
                optional(key + "-env", Values.TEXT).flatMap(variable -> environment(key + "-env", variable));
        if (secretSources(key) > 1) {
            fault(key, "give only one of " + key + ", " + key + "-file and " + key + "-env");
        }
        Optional<String> text = literal.or(() -> fromFile).or(() -> fromEnvironment);
        if (text.filter(String::isEmpty).isPresent()) {
            fault(key, "the secret is empty");
        }
        return text.filter(secret -> isDecodable(key, secret)).map(Secret::new);
    }

    public Required<Secret> requiredSecret(String key) {
        if (secretSources(key) == 0) {
            fault(key, "this key is required, or else " + key + "-file or " + key + "-env");
        }
        return new Required<>(optionalSecret(key));
    }

    /** Opens the further INI file that a required key names. Its faults join this file's. */
    public Required<ConfigFile> requiredFile(String key) {
        return new Required<>(required(key, pathType())
                .value()
                .flatMap(path -> read(key, path).map(text -> file.include(path, text))));
    }

    /** Parses the text of the file that a key names. An IllegalArgumentException from the parser becomes a fault. */
    public <T> Optional<T> optionalFileContent(String key, Function<String, T> parser) {
        try {
            return optional(key, pathType()).flatMap(path -> read(key, path)).map(parser);
        } catch (IllegalArgumentException wrong) {
            fault(key, String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    /** Makes the section's record unless it has a fault. An IllegalArgumentException from the maker becomes one. */
    public <T> Optional<T> build(Supplier<T> maker) {
        try {
            return faulty ? Optional.empty() : Optional.of(maker.get());
        } catch (IllegalArgumentException wrong) {
            fault(String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    public void fault(String problem) {
        fault(block.line(), toString(), problem);
    }

    public void fault(String key, String problem) {
        Entry entry = entries.get(key);
        fault(entry == null ? block.line() : entry.line(), this + " " + key, problem);
    }

    @Override
    public String toString() {
        String shown = nameHidden ? Secret.MASK : StringUtils.abbreviate(name(), MAX_QUOTED);
        return "[" + StringUtils.abbreviate(kind(), MAX_QUOTED) + (name().isEmpty() ? "" : " " + shown) + "]";
    }

    String kind() {
        return block.kind();
    }

    int line() {
        return block.line();
    }

    void reportUnknownAndRepeatedKeys() {
        for (Entry entry : block.entries()) {
            Entry first = entries.getOrDefault(entry.key(), entry);
            if (!asked.contains(entry.key()) && !file.hasEnoughFaults()) {
                String shown = withoutSecret(entry.key());
                fault(entry.line(), this + " " + shown, "unknown key" + Suggestion.forUnknown(shown, asked));
            } else if (first.line() != entry.line()) {
                fault(
                        entry.line(),
                        this + " " + entry.key(),
                        "repeated key; it was already given on line " + first.line());
            }
        }
    }

    List<String> effectiveLines() {
        return Stream.concat(
                        Stream.of(toString()),
                        effective.entrySet().stream().map(entry -> (entry.getKey() + " = " + entry.getValue()).strip()))
                .toList();
    }

    private void fault(int line, String place, String problem) {
        faulty = true;
        file.fault(line, place, problem);
    }

    /** Where the separator was forgotten, "password ab=cd" reads as the key "password-ab". */
    private String withoutSecret(String unknownKey) {
        return secretKeys.stream()
                .filter(unknownKey::startsWith)
                .findFirst()
                .map(key -> key + "...")
                .orElse(unknownKey);
    }

    private long secretSources(String key) {
        return Stream.of(key, key + "-file", key + "-env").filter(this::has).count();
    }

    private boolean isDecodable(String key, String value) {
        boolean decodable = value.indexOf(TextFile.UNDECODABLE) < 0;
        if (!decodable) {
            fault(key, "this value " + TextFile.SAVE_AS_UTF_8);
        }
        return decodable;
    }

    private Optional<String> environment(String key, String variable) {
        Optional<String> value = file.surroundings().variable(variable);
        if (value.isEmpty()) {
            fault(key, "the environment variable " + variable + " is not set");
        }
        return value;
    }

    private Optional<String> read(String key, Path path) {
        try {
            return Optional.of(file.surroundings().text(path));
        } catch (IOException unreadable) {
            fault(key, "cannot read " + path + ": " + unreadable.getMessage());
            return Optional.empty();
        }
    }
}
