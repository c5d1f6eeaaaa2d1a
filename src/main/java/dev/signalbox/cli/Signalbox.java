package dev.signalbox.cli;

import dev.signalbox.cli.call.CallCommand;
import dev.signalbox.cli.cmip.CmipCommand;
import dev.signalbox.cli.fleet.FleetCommand;
import dev.signalbox.cli.operate.FilterCommand;
import dev.signalbox.cli.operate.HealthCommand;
import dev.signalbox.cli.operate.LinkCommand;
import dev.signalbox.cli.operate.NeighborCommand;
import dev.signalbox.cli.operate.RerouteCommand;
import dev.signalbox.cli.operate.ShowCommand;
import dev.signalbox.cli.operate.WatchCommand;
import dev.signalbox.cli.ping.PingCommand;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.manage.Product;
import dev.signalbox.manage.StartupFailure;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. A command exits 0 when it did its job, 1 when it could not, and 2 for bad arguments or files. */
@Command(
        name = "signalbox",
        mixinStandardHelpOptions = true,
        versionProvider = Signalbox.Version.class,
        scope = ScopeType.INHERIT)
public final class Signalbox {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            InitCommand.class,
            ShowCommand.class,
            WatchCommand.class,
            HealthCommand.class,
            NeighborCommand.class,
            FilterCommand.class,
            LinkCommand.class,
            RerouteCommand.class,
            CallCommand.class,
            PingCommand.class,
            FleetCommand.class,
            CmipCommand.class,
            MibsCommand.class,
            CompletionCommand.class,
            HelpCommand.class);
    private static final Set<Class<?>> ABOUT_THE_OTHERS = Set.of(CompletionCommand.class, HelpCommand.class);

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.NAME_AND_VERSION};
        }
    }

    private Signalbox() {}

    public static void main(String[] arguments) {
        System.exit(commandLine(neededFor(arguments)).execute(arguments));
    }

    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    /** Building every command would add a quarter of a second to each start. */
    private static List<Class<?>> neededFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && arguments[0].equals(command.getAnnotation(Command.class).name())
                    && !ABOUT_THE_OTHERS.contains(command)) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        var root = new CommandLine(new Signalbox());
        commands.forEach(root::addSubcommand);
        // Not in the annotation, from which every command would inherit these along with --help.
        root.getCommandSpec()
                .usageMessage()
                .description("An SNMP and CMIP agent over live ATM rerouting and IDRP engines.")
                .footerHeading("%nTo begin, start the lab, and look at it from another terminal:%n")
                .footer("  signalbox run", "  signalbox show calls switch-a");
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Signalbox::reportUsage)
                .setExecutionExceptionHandler(Signalbox::reportFailure);
    }

    private static int reportUsage(ParameterException wrong, String[] arguments) {
        CommandLine command = wrong.getCommandLine();
        command.getErr().println("signalbox: " + wrong.getMessage());
        if (wrong.getMessage() != null && wrong.getMessage().startsWith("Missing required subcommand")) {
            command.usage(command.getErr());
        } else if (!UnmatchedArgumentException.printSuggestions(wrong, command.getErr())) {
            command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return command.getCommandSpec().exitCodeOnInvalidInput();
    }

    /** Only a defect of ours earns a stack trace. */
    private static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof InvalidConfig) {
            command.getErr().println(failure.getMessage());
            return ExitCode.USAGE;
        }
        if (failure instanceof StartupFailure || failure instanceof CommandFailure) {
            command.getErr().println("signalbox: " + failure.getMessage());
            return ExitCode.SOFTWARE;
        }
        throw failure;
    }
}
