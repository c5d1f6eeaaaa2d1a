package dev.signalbox.config.ini;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An INI file being read: features take their sections from it, and {@link #finish} reports what is wrong or left. */
public final class ConfigFile {
    private static final int MAX_FAULTS = 200;

    private final Path path;
    private final Surroundings surroundings;
    private final List<Fault> faults;
    private final List<Section> sections;
    private final Set<String> knownKinds = new LinkedHashSet<>();
    private final Set<Section> taken = new LinkedHashSet<>();
    private final List<ConfigFile> included = new ArrayList<>();

    private ConfigFile(Path path, String text, Surroundings surroundings, List<Fault> faults) {
        this.path = path;
        this.surroundings = surroundings;
        this.faults = faults;
        sections = IniSyntax.parse(text, (line, problem) -> fault(line, "", problem)).stream()
                .map(block -> new Section(this, block))
                .toList();
    }

    public static ConfigFile open(Path path) throws InvalidConfig {
        try {
            return of(path, Surroundings.HOST.text(path), Surroundings.HOST);
        } catch (IOException unreadable) {
            throw new InvalidConfig(List.of(new Fault(path, 0, "", "cannot read it: " + unreadable.getMessage())));
        }
    }

    public static ConfigFile of(Path path, String text, Surroundings surroundings) {
        return new ConfigFile(path, text, surroundings, new ArrayList<>());
    }

    public Path path() {
        return path;
    }

    /** The [kind] section, which takes no name and stands at most once. */
    public Optional<Section> section(String kind) {
        return take(kind, false).stream().findFirst();
    }

    /** As {@link #section}, with an empty one standing in if it is absent, so that its required keys are reported. */
    public Section requiredSection(String kind) {
        return section(kind).orElseGet(() -> new Section(this, new IniSyntax.Block(0, kind, "", List.of())));
    }

    /** Every [kind NAME] section, in the file's order. */
    public List<Section> sections(String kind) {
        return take(kind, true);
    }

    /** Reports each section of these kinds as needing the absent section [parent]. */
    public void refuseWithout(String parent, String... kinds) {
        knownKinds.addAll(List.of(kinds));
        sections.stream()
                .filter(section -> List.of(kinds).contains(section.kind()))
                .forEach(section -> section.fault("this section needs [" + parent + "] in the same file"));
    }

    public void fault(String problem) {
        fault(0, "", problem);
    }

    /** Ends the reading. Nothing may be left over: what no feature asked for is a fault. */
    public void finish() throws InvalidConfig {
        reportLeftovers();
        if (!faults.isEmpty()) {
            Stream<Fault> found = faults.stream()
                    .distinct()
                    .sorted(Comparator.comparing((Fault fault) -> !fault.file().equals(path))
                            .thenComparingInt(Fault::line));
            Stream<Fault> cut = hasEnoughFaults()
                    ? Stream.of(new Fault(path, 0, "", "stopped after " + MAX_FAULTS + " faults"))
                    : Stream.empty();
            throw new InvalidConfig(Stream.concat(found, cut).toList());
        }
    }

    /** What was read, with defaults filled in, each value in its plainest spelling and secrets hidden. */
    public String effective() {
        String own = taken.stream()
                .map(section -> String.join("\n", section.effectiveLines()) + "\n")
                .collect(Collectors.joining("\n"));
        return own
                + included.stream()
                        .map(other -> "\n; " + relative(other.path) + "\n" + other.effective())
                        .collect(Collectors.joining());
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Path relative(Path other) {
        Path folder = path.getParent();
        return folder != null && other.startsWith(folder) ? folder.relativize(other) : other;
    }

    ConfigFile include(Path other, String text) {
        var file = new ConfigFile(other, text, surroundings, faults);
        included.add(file);
        return file;
    }

    boolean hasEnoughFaults() {
        return faults.size() >= MAX_FAULTS;
    }

    void fault(int line, String place, String problem) {
        if (!hasEnoughFaults()) {
            faults.add(new Fault(path, line, place, problem));
        }
    }

    private List<Section> take(String kind, boolean named) {
        knownKinds.add(kind);
        Map<String, Section> byName = new HashMap<>();
        List<Section> found = new ArrayList<>();
        for (Section section : sections) {
            if (!section.kind().equals(kind)) {
                continue;
            }
            Section first = byName.putIfAbsent(section.name(), section);
            if (section.name().isEmpty() == named) {
                fault(
                        section.line(),
                        "[" + kind + "]",
                        named ? "this section needs a name" : "this section takes no name");
            } else if (first != null) {
                fault(
                        section.line(),
                        "[" + kind + "]",
                        "repeated section; it was already opened on line " + first.line());
            } else {
                found.add(section);
            }
        }
        taken.addAll(found);
        return found;
    }

    private void reportLeftovers() {
        for (Section section : sections) {
            if (taken.contains(section)) {
                section.reportUnknownAndRepeatedKeys();
            } else if (!knownKinds.contains(section.kind()) && !hasEnoughFaults()) {
                // It may be a misspelt [community NAME].
                section.hideName();
                section.fault("unknown section" + Suggestion.forUnknown(section.kind(), knownKinds));
            }
        }
        included.forEach(ConfigFile::reportLeftovers);
    }
}
