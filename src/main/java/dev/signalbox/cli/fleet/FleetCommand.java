package dev.signalbox.cli.fleet;

import picocli.CommandLine.Command;

@Command(name = "fleet", hidden = true)
public final class FleetCommand {}
