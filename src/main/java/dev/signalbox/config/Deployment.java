package dev.signalbox.config;

import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Fault;
import dev.signalbox.config.ini.InvalidConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The nodes that a command line names: one for each file, and for each *.ini in a folder. */
public record Deployment(List<Member> members) {
    /** @param effective the file as it was understood, secrets hidden */
    public record Member(NodeConfig config, String effective) {}

    public static final int MAX_NODES = 256;

    /** Reports the faults of all the files together. */
    public static Deployment read(List<Path> paths) throws InvalidConfig {
        Set<Fault> faults = new LinkedHashSet<>();
        Map<String, Member> byName = new LinkedHashMap<>();
        for (Path path : files(paths, faults)) {
            try {
                ConfigFile file = ConfigFile.open(path);
                NodeConfig config = NodeConfig.read(file);
                // Names are state folders, and some file systems ignore letter case.
                Member namesake = byName.putIfAbsent(
                        config.name().toLowerCase(Locale.ROOT), new Member(config, file.effective()));
                if (namesake != null) {
                    faults.add(new Fault(
                            path,
                            0,
                            "[agent] name",
                            config.name() + " is already the name in " + namesake.config.file()));
                }
            } catch (InvalidConfig invalid) {
                faults.addAll(invalid.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidConfig(List.copyOf(faults));
        }
        return new Deployment(List.copyOf(byName.values()));
    }

    public List<NodeConfig> nodes() {
        return members.stream().map(Member::config).toList();
    }

    private static List<Path> files(List<Path> paths, Set<Fault> faults) throws InvalidConfig {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? iniFilesIn(path, faults) : List.of(path));
            if (files.size() > MAX_NODES) {
                throw new InvalidConfig(
                        List.of(new Fault(path, 0, "", "one process runs at most " + MAX_NODES + " nodes")));
            }
        }
        return files;
    }

    private static List<Path> iniFilesIn(Path folder, Set<Fault> faults) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(Deployment::isIni).sorted().toList();
            if (files.isEmpty()) {
                faults.add(new Fault(folder, 0, "", "this folder holds no *.ini file"));
            }
            return files;
        } catch (IOException unreadable) {
            faults.add(new Fault(folder, 0, "", "cannot list this folder"));
            return List.of();
        }
    }

    /** Hidden files are left out, as the shell's *.ini leaves them: editors and macOS put their litter there. */
    private static boolean isIni(Path entry) {
        String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".ini") && !name.startsWith(".");
    }
}
