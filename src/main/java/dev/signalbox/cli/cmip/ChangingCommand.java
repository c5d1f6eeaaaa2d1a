package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.manager.Target;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Selection;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A subcommand that changes what it selects. */
abstract class ChangingCommand extends SelectingCommand {
    @Option(names = "--atomic", description = "Changes all the selected objects or none.")
    boolean atomic;

    @Option(names = "--all", description = "Allows a change to a whole class with no filter.")
    boolean all;

    /** @param done what to say of an object whose reply holds no attributes */
    Job change(String done, Function<Selection, Request> request) {
        if (Target.parse(object).isWholeClass() && filter == null && !all) {
            throw new IllegalArgumentException("that would change every " + object + "; name one as " + object
                    + "=VALUE, or give --filter or --all");
        }
        Selector selector = selector(atomic);
        return manager -> {
            Selection selection = selector.select(manager);
            var printer = new ReplyPrinter(this, object, done, false);
            printer.run(manager, request.apply(selection), Long.MAX_VALUE);
            if (printer.count() == 0) {
                complain("no object was selected, so nothing was changed");
                return FAILED;
            }
            return printer.exitCode();
        };
    }
}
