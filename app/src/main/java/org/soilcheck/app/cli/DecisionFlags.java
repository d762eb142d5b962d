package org.soilcheck.app.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The record that the engineer decides on, who that is, and why. */
final class DecisionFlags {
    @Mixin
    RegisterOption db = new RegisterOption();

    @Parameters(index = "1", paramLabel = "ID", descriptionKey = "id")
    String id = "";

    @Option(names = "--by", required = true, paramLabel = "NAME")
    String by = "";

    @Option(names = "--reason", required = true, paramLabel = "TEXT")
    String reason = "";
}
