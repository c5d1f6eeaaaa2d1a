package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.manager.Manager;
import dev.signalbox.cmip.manager.Target;
import dev.signalbox.cmip.notation.FilterParser;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Scope;
import dev.signalbox.cmip.protocol.Selection;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that applies one operation to the objects that a scope and a filter select. */
abstract class SelectingCommand extends ManagerCommand {
    @Parameters(
            index = "0",
            paramLabel = "OBJECT",
            description = "CLASS, CLASS=VALUE, or a path such as /subsystemId=NetworkSubsystem.")
    String object;

    @Option(
            names = {"-s", "--scope"},
            paramLabel = "SCOPE",
            description = "base (the default), first, subtree, a level N, or the levels 0..N.")
    @Nullable
    String scope;

    @Option(
            names = {"-f", "--filter"},
            paramLabel = "FILTER",
            description = "Such as 'state = established and not updatesIn > 5'. Also: or, parentheses, !=, <, <=, >=, "
                    + "present(A), A = 4700*, and for sets contains, within and intersects.")
    @Nullable
    String filter;

    /** Finds the objects, once connected. */
    @FunctionalInterface
    interface Selector {
        Selection select(Manager manager) throws IOException;
    }

    Selector selector(boolean atomic) {
        Target target = Target.parse(object);
        if (target.isWholeClass() && scope != null) {
            throw new IllegalArgumentException(
                    "--scope needs one object to start from, and " + object + " is a whole class");
        }
        Scope levels = scope == null ? Scope.BASE : scope(scope);
        Filter test = filter == null ? Filter.ALL : FilterParser.parse(filter);
        return manager -> target.select(manager, levels, test, atomic);
    }

    private static Scope scope(String text) {
        if (text.matches("(0\\.\\.)?[0-9]{1,9}")) {
            int level = Integer.parseInt(text.substring(text.lastIndexOf('.') + 1));
            return new Scope(text.contains(".") ? 0 : level, level);
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "base" -> Scope.BASE;
            case "first" -> Scope.FIRST_LEVEL;
            case "subtree" -> Scope.SUBTREE;
            default -> throw new IllegalArgumentException("expected --scope base, first, subtree, N or 0..N");
        };
    }
}
