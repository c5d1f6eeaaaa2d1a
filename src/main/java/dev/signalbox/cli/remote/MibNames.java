package dev.signalbox.cli.remote;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.Home;
import dev.signalbox.cli.remote.Definition.Form;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;

/**
 * Names, OIDs and labels from the MIB files that ship with the product, so that the commands repeat none of them. It
 * is no SMI compiler: it reads only what it needs, and only from modules that the build has checked.
 */
public final class MibNames {
    private record Declaration(String parent, String arcs, String clauses) {}

    private static final Pattern STRING_COMMENT_OR_IMPORTS = Pattern.compile("\"[^\"]*\"|--.*|\\bIMPORTS\\b[^;]*;");
    private static final Pattern OBJECT = Pattern.compile("(?m)^\\s*+([a-z][\\w-]*+)\\s++"
            + "(?:OBJECT-TYPE|OBJECT-IDENTITY|MODULE-IDENTITY|NOTIFICATION-TYPE|OBJECT IDENTIFIER(?=\\s*::=))"
            + "([^:]*+)::=\\s*\\{\\s*([\\w-]+)((?:\\s+\\d+)+)\\s*}");
    private static final Pattern CONVENTION = Pattern.compile(
            "(?m)^\\s*+([A-Z]\\w*+)\\s*::=\\s*TEXTUAL-CONVENTION[^:]*?(SYNTAX\\s+\\w+\\s*(?:\\{[^}]*})?)");
    private static final Pattern SYNTAX = Pattern.compile("SYNTAX\\s+(\\w+)\\s*(?:\\{([^}]*)})?");
    private static final Pattern LABEL = Pattern.compile("([\\w-]+)\\s*\\((\\d+)\\)");
    private static final Map<String, Form> FORM_BY_TYPE = Map.of(
            "BITS", Form.BITS,
            "TruthValue", Form.TRUTH,
            "DisplayString", Form.TEXT,
            "SnmpAdminString", Form.TEXT,
            "SbAtmPath", Form.TEXT,
            "IdrpText", Form.TEXT,
            "IdrpNet", Form.NSAP,
            "IdrpRdi", Form.NSAP,
            "SbAtnNet", Form.NSAP);

    private final Map<String, Declaration> declarations = new HashMap<>();
    private final Map<String, String> conventions = new HashMap<>();
    private final NavigableMap<OID, String> nameByOid = new TreeMap<>();

    private MibNames() {}

    public static MibNames load() throws CommandFailure {
        var names = new MibNames();
        for (Path folder : Home.mibFolders()) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    names.scan(Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            } catch (IOException unreadable) {
                throw new CommandFailure("cannot read the MIB files in " + folder, unreadable);
            }
        }
        names.declarations.keySet().forEach(name -> names.nameByOid.put(names.oid(name), name));
        return names;
    }

    public Definition get(String name) {
        Declaration declaration = declarations.get(name);
        if (declaration == null) {
            throw new IllegalArgumentException("no MIB file defines " + name);
        }
        return define(name, declaration.clauses);
    }

    /** The object or notification that an OID names, or of which it is an instance. */
    public Optional<Definition> above(OID instance) {
        return Optional.ofNullable(nameByOid.floorEntry(instance))
                .filter(entry -> instance.startsWith(entry.getKey()))
                .map(entry -> get(entry.getValue()));
    }

    private void scan(String module) {
        String bare = STRING_COMMENT_OR_IMPORTS.matcher(module).replaceAll("");
        OBJECT.matcher(bare)
                .results()
                .forEach(found -> declarations.put(
                        found.group(1), new Declaration(found.group(3), found.group(4), found.group(2))));
        CONVENTION.matcher(bare).results().forEach(found -> conventions.put(found.group(1), found.group(2)));
    }

    private Definition define(String name, String clauses) {
        Matcher syntax = SYNTAX.matcher(clauses);
        if (!syntax.find()) {
            return new Definition(name, oid(name), Form.PLAIN, Map.of());
        }
        String type = syntax.group(1);
        String convention = conventions.get(type);
        if (convention != null && !FORM_BY_TYPE.containsKey(type)) {
            return define(name, convention);
        }
        Map<Integer, String> labels = LABEL.matcher(syntax.group(2) == null ? "" : syntax.group(2))
                .results()
                .collect(Collectors.toMap(label -> Integer.valueOf(label.group(2)), label -> label.group(1)));
        return new Definition(name, oid(name), FORM_BY_TYPE.getOrDefault(type, Form.PLAIN), labels);
    }

    private OID oid(String name) {
        Declaration declaration = declarations.get(name);
        return declaration == null
                ? new OID(new int[] {name.equals("iso") ? 1 : 0})
                : oid(declaration.parent).append(declaration.arcs.strip().replaceAll("\\s+", "."));
    }
}
