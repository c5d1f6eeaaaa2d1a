package dev.signalbox.cli;

import dev.signalbox.cli.remote.AgentOptions;
import dev.signalbox.manage.Product;
import java.lang.reflect.Field;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** signalbox(1) in roff. picocli's own generator writes AsciiDoc, which would need Ruby in the build. */
final class ManPage {
    private static final String CLOSING = """
            .SH ENVIRONMENT
            .TP
            .B JAVA_OPTS
            Further options for the JVM, such as \\-Xmx2g.
            .TP
            .B SIGNALBOX_LOG
            The log level: error, warn, info (the default) or debug.
            .TP
            .B SIGNALBOX_CMIP_PASSWORD
            The password for signalbox cmip.
            .SH EXIT STATUS
            0 on success, 1 if the command could not do its job, 2 for bad arguments or files.
            .B signalbox health
            uses the monitoring plugins' codes instead.
            .SH FILES
            .TP
            .I /usr/share/signalbox/docs
            The manual, where the Debian package puts it.
            .TP
            .I ~/.local/state/signalbox
            The default state folder.
            .SH SEE ALSO
            .BR snmpwalk (1),
            .BR snmptrapd (8)
            """;

    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    static String of(CommandLine root) {
        var man = new ManPage();
        man.request(".TH SIGNALBOX 1 \"\" \"" + Product.NAME_AND_VERSION + "\"");
        man.request(".nh\n.ad l\n.SH NAME");
        man.text("signalbox - "
                + String.join(" ", root.getCommandSpec().usageMessage().description()));
        man.request(".SH SYNOPSIS\n.B signalbox\n.I COMMAND\n.RI [ OPTION ...]\n.SH COMMANDS");
        man.subcommands(root);
        man.request(".SH SNMP OPTIONS\nThe commands that take a NODE also take these.");
        CommandSpec.forAnnotatedObject(new AgentOptions()).args().forEach(man::argument);
        return man.page + CLOSING;
    }

    private void subcommands(CommandLine parent) {
        parent.getHelp().subcommands().values().stream().distinct().forEach(this::command);
    }

    private void command(Help help) {
        CommandSpec command = help.commandSpec();
        request(".SS " + escaped(synopsis(command)));
        text(String.join(" ", command.usageMessage().header()).formatted());
        text(String.join(" ", command.usageMessage().description()).formatted());
        command.args().stream()
                .filter(argument -> !argument.hidden() && !isHelp(argument) && !isSnmpOption(argument))
                .forEach(this::argument);
        String examples = String.join("\n", command.usageMessage().footer()).formatted();
        if (!examples.isBlank()) {
            request(".PP\n.nf");
            text(examples);
            request(".fi");
        }
        subcommands(command.commandLine());
    }

    private void argument(ArgSpec argument) {
        String value = argument.arity().max() == 0 ? "" : "\\fI" + escaped(argument.paramLabel()) + "\\fR";
        String names = argument instanceof OptionSpec option
                ? "\\fB" + escaped(String.join(", ", option.names())) + "\\fR "
                : "";
        request(".TP\n" + (names + value).strip());
        text(String.join(" ", argument.description()));
    }

    private void request(String roff) {
        page.append(roff).append('\n');
    }

    private void text(String plain) {
        page.append(plain.lines().map(line -> "\\&" + escaped(line) + "\n").collect(Collectors.joining()));
    }

    private static String synopsis(CommandSpec command) {
        var words = new StringJoiner(" ").add(command.qualifiedName());
        for (ArgSpec parameter : command.positionalParameters()) {
            String word = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
            words.add(parameter.arity().min() == 0 ? "[" + word + "]" : word);
        }
        return words.toString();
    }

    private static boolean isSnmpOption(ArgSpec argument) {
        return argument.userObject() instanceof Field field && field.getDeclaringClass() == AgentOptions.class;
    }

    private static boolean isHelp(ArgSpec argument) {
        return argument instanceof OptionSpec option && (option.usageHelp() || option.versionHelp());
    }

    private static String escaped(String plain) {
        return plain.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    }
}
