package dev.signalbox.cmip.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Scratch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads gdmo/ by X.722's grammar, as far as those files use it. What does not fit the grammar fails the test. */
final class Gdmo {
    static final Path MODULE = Path.of("gdmo/SignalboxManagement.asn1");

    private static final String LABEL = "[a-z][\\w-]*";
    private static final String LABELS = LABEL + "(?:, " + LABEL + ")*";
    private static final String PARAMETERS = "(?: " + LABEL + ")*";
    private static final String WITH_PARAMETERS = LABEL + PARAMETERS + "(?:, " + LABEL + PARAMETERS + ")*";
    private static final String TYPE = "SignalboxManagement\\.[A-Z]\\w*";
    private static final String PROPERTY = LABEL
            + "(?: REPLACE-WITH-DEFAULT DEFAULT VALUE SignalboxManagement\\.[a-z]\\w*)? GET(?:-REPLACE)?(?: ADD-REMOVE)?";
    private static final String RULE = "(?:EQUALITY|ORDERING|SUBSTRINGS|SET-COMPARISON|SET-INTERSECTION)";
    private static final String BEHAVIOUR = "BEHAVIOUR " + LABEL + " BEHAVIOUR DEFINED AS !;; ";
    private static final String REGISTERED = "REGISTERED AS \\{ SignalboxManagement\\.[a-z]\\w*(?: \\d+)+ }; ";
    private static final Map<String, String> GRAMMAR = Map.of(
            "MANAGED OBJECT CLASS", "(?:DERIVED FROM " + LABEL + "; )?CHARACTERIZED BY " + LABEL + "; " + REGISTERED,
            "PACKAGE",
                    BEHAVIOUR + "ATTRIBUTES " + PROPERTY + "(?:, " + PROPERTY + ")*; (?:ATTRIBUTE GROUPS "
                            + WITH_PARAMETERS + "; )?(?:ACTIONS " + LABELS + "; )?(?:NOTIFICATIONS " + WITH_PARAMETERS
                            + "; )?",
            "NAME BINDING",
                    "SUBORDINATE OBJECT CLASS " + LABEL + "; NAMED BY SUPERIOR OBJECT CLASS " + LABEL
                            + "; WITH ATTRIBUTE "
                            + LABEL + "; (?:" + BEHAVIOUR
                            + ")?(?:CREATE WITH-REFERENCE-OBJECT(?:, WITH-AUTOMATIC-INSTANCE-NAMING)?"
                            + PARAMETERS + "; )?(?:DELETE" + PARAMETERS + "; )?" + REGISTERED,
            "ATTRIBUTE",
                    "WITH ATTRIBUTE SYNTAX " + TYPE + "; MATCHES FOR " + RULE + "(?:, " + RULE + ")*; " + BEHAVIOUR
                            + REGISTERED,
            "ATTRIBUTE GROUP", "(?:GROUP ELEMENTS " + LABELS + "; )?DESCRIPTION !; " + REGISTERED,
            "ACTION",
                    BEHAVIOUR + "MODE CONFIRMED; PARAMETERS " + LABELS + "; WITH INFORMATION SYNTAX " + TYPE
                            + "; WITH REPLY SYNTAX " + TYPE + "; " + REGISTERED,
            "NOTIFICATION",
                    BEHAVIOUR + "WITH INFORMATION SYNTAX " + TYPE + "(?: AND ATTRIBUTE IDS " + WITH_PARAMETERS + ")?; "
                            + REGISTERED,
            "PARAMETER", "CONTEXT (?:EVENT-INFO|SPECIFIC-ERROR); WITH SYNTAX " + TYPE + "; " + BEHAVIOUR + REGISTERED);

    final String module = Scratch.read(MODULE);
    final Map<String, Template> templates = new LinkedHashMap<>();

    /** The module's OBJECT IDENTIFIER values, dotted. */
    final Map<String, String> identifiers = new HashMap<>();

    record Template(String label, String kind, String body) {
        /** What follows the keywords up to the semicolon, cut at commas; nothing if there is no such clause. */
        List<String> clause(String keywords) {
            Matcher found = Pattern.compile("(?:^|; )" + keywords + " ([^;]*);").matcher(body);
            return found.find()
                    ? List.of(found.group(1).replace("SignalboxManagement.", "").split(", "))
                    : List.of();
        }

        String only(String keywords) {
            return clause(keywords).get(0);
        }
    }

    Gdmo() {
        Pattern.compile("(?m)^(\\w+) +OBJECT IDENTIFIER ::= (\\{.*})")
                .matcher(module)
                .results()
                .forEach(value -> identifiers.put(value.group(1), dotted(value.group(2))));
        for (String file : List.of("gdmo/system.gdmo", "gdmo/idrp.gdmo")) {
            String text =
                    Scratch.read(Path.of(file)).replaceAll("(?m)^--.*", "").replaceAll("![^!]+!", "!");
            Arrays.stream(text.split("\n(?=\\S)"))
                    .filter(part -> !part.isBlank())
                    .forEach(this::read);
        }
    }

    Template get(String label, String kind) {
        assertThat(templates).containsKey(label);
        assertThat(templates.get(label).kind()).as(label).isEqualTo(kind);
        return templates.get(label);
    }

    String dotted(String braced) {
        return Arrays.stream(braced.replaceAll("[{}]", "").strip().split(" "))
                .map(arc -> identifiers.getOrDefault(arc, arc))
                .collect(Collectors.joining("."));
    }

    private void read(String text) {
        String[] heading = text.lines().findFirst().orElseThrow().split(" ", 2);
        String body = text.substring(text.indexOf('\n')).strip().replaceAll("\\s+", " ") + " ";
        assertThat(heading[0]).matches(LABEL);
        assertThat(GRAMMAR).containsKey(heading[1]);
        assertThat(body).as(heading[0]).matches(GRAMMAR.get(heading[1]));
        assertThat(templates.put(heading[0], new Template(heading[0], heading[1], body)))
                .as("another " + heading[0])
                .isNull();
    }
}
