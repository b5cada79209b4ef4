package dev.tweakframe.demos;

import dev.tweakframe.demos.unmodified.UnmodifiedDemo;
import dev.tweakframe.demos.window.LaunchFailure;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** The command line of a demo. With no count of frames, a window runs until it is closed. */
record Arguments(String demo, OptionalInt frames, Optional<Path> screenshot) {
    static final String USAGE = """
            Usage: demos/run [name] [--frames N] [--screenshot FILE.png]
                   demos/run --list | --help
                   demos/run bench [pattern | agent]

            Opens a demo, by default the sandbox. With no display it renders offscreen and saves a PNG.

              --frames N             stop after N frames, each 1/60 s of simulated time
              --screenshot FILE.png  save the last frame
              --list                 name the demos
              bench                  run the benchmarks, or those that match a pattern
              bench agent            measure what the agent adds to a game's start and to its frames
            """;

    static Arguments parse(List<String> words) {
        Optional<String> demo = Optional.empty();
        OptionalInt frames = OptionalInt.empty();
        Optional<Path> screenshot = Optional.empty();
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            if (word.equals("--frames")) {
                frames = OptionalInt.of(count(valueOf(word, each)));
            } else if (word.equals("--screenshot")) {
                screenshot = Optional.of(png(valueOf(word, each)));
            } else if (word.startsWith("-") || demo.isPresent()) {
                throw LaunchFailure.ofUsage("Unexpected argument " + word + ".\n\n" + USAGE);
            } else if (Catalog.named(word).isPresent() || word.equals(UnmodifiedDemo.NAME)) {
                demo = Optional.of(word);
            } else {
                throw LaunchFailure.ofUsage("There is no demo called " + word + ". There are:\n" + listing());
            }
        }
        return new Arguments(demo.orElse(Catalog.SANDBOX.title()), frames, screenshot);
    }

    /** Each demo's name and description, on a line. */
    static String listing() {
        return Catalog.listing() + String.format("%-12s %s%n", UnmodifiedDemo.NAME, UnmodifiedDemo.DESCRIPTION);
    }

    private static String valueOf(String option, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw LaunchFailure.ofUsage(option + " needs a value.");
        }
        return rest.next();
    }

    private static Path png(String name) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw LaunchFailure.ofUsage("--screenshot needs a file name that ends in .png, not " + name + ".");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw LaunchFailure.ofUsage("--screenshot cannot use the name " + name + ": " + e.getReason() + ".");
        }
    }

    private static int count(String text) {
        if (!text.matches("0*[1-9]\\d{0,8}")) {
            throw LaunchFailure.ofUsage("--frames needs a whole number from 1 to 999999999, not " + text + ".");
        }
        return Integer.parseInt(text);
    }
}
