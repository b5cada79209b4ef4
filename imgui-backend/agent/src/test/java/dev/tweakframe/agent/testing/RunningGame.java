package dev.tweakframe.agent.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xvfb;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A game in another JVM, with its window in the top left corner of an X server, and a user who works its overlay.
 *
 * <pre>{@code
 * try (RunningGame game = new RunningGame(server, jvm, "game.Main")) {
 *     game.user().type("gravity", "4.5");
 *     game.user().await(() -> assertThat(game.get("gravity")).isEqualTo("4.5"));
 * }
 * }</pre>
 */
public final class RunningGame implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final String EXITED = "exited";

    private final Process process;
    private final PrintStream requests;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final List<String> output = new CopyOnWriteArrayList<>();
    private final Thread reader = new Thread(this::read, "Game output");
    private final Operator user;

    public RunningGame(Xvfb server, AgentJvm jvm, String mainClass, String... arguments) {
        ProcessBuilder builder = jvm.classPath(AgentJar.module().resolve("target/test-classes"))
                .command(
                        Observer.class.getName(),
                        Stream.concat(Stream.of(mainClass), Stream.of(arguments))
                                .toArray(String[]::new));
        builder.environment().put("DISPLAY", server.display());
        builder.environment().remove("WAYLAND_DISPLAY");
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        requests = new PrintStream(process.getOutputStream(), true, UTF_8);
        reader.start();
        user = new Operator(server, this::frame);
    }

    public Operator user() {
        return user;
    }

    /** Waits until the overlay shows a window, and returns the user. */
    public Operator awaitWindow(String title) {
        return user.await(() -> assertThat(user.windows()).as("%s", output).contains(title))
                .settle();
    }

    /** Reads a static field of the main class, or of another if the name is qualified. */
    public String get(String field) {
        return URLDecoder.decode(ask("get " + field), UTF_8);
    }

    public double number(String field) {
        return Double.parseDouble(get(field));
    }

    /** Sets a static field of the type {@code String}. */
    public void set(String field, String value) {
        ask("set " + field + " " + value);
    }

    /** Sets the main class's {@code order}, and waits until the game has carried it out and emptied it. */
    public void order(String order) {
        set("order", order);
        user.await(() -> assertThat(get("order")).isEmpty()).settle();
    }

    /** The lines that the JVM has printed, on either stream. */
    public List<String> output() {
        return List.copyOf(output);
    }

    /** The lines that the agent has printed. */
    public List<String> messages() {
        return output.stream().filter(line -> line.startsWith("Tweakframe: ")).toList();
    }

    /** Waits for the game to end by itself, and returns its exit code. */
    public int awaitExit() {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("the game has ended, after %s", output)
                    .isTrue();
            reader.join();
            return process.exitValue();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sends the signal of {@code kill}, which runs the JVM's shutdown hooks. */
    public void terminate() {
        process.toHandle().destroy();
    }

    private void frame() {
        String drawn = ask("frame");
        Probe probe = Probe.INSTALLED.get();
        probe.frame();
        for (String call : drawn.split(";", -1)) {
            String[] words = call.split(" ", -1);
            switch (words[0]) {
                case "window" -> probe.window(URLDecoder.decode(words[1], UTF_8), area(words, 2));
                case "text" ->
                    probe.text(URLDecoder.decode(words[1], UTF_8), Integer.parseInt(words[2]), area(words, 3));
                case "control" -> probe.control(area(words, 1));
                default -> {}
            }
        }
    }

    private static Area area(String[] words, int first) {
        return new Area(
                Float.parseFloat(words[first]),
                Float.parseFloat(words[first + 1]),
                Float.parseFloat(words[first + 2]),
                Float.parseFloat(words[first + 3]));
    }

    private String ask(String request) {
        requests.print(request + "\n");
        requests.flush();
        try {
            String answer = answers.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (answer == null || answer.equals(EXITED)) {
                answers.add(EXITED);
                throw new IllegalStateException("The game does not answer. It printed:\n" + String.join("\n", output));
            }
            return answer;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** An answer may start in the middle of one of the game's lines, which is then completed by the next line. */
    private void read() {
        String unfinished = "";
        try (Stream<String> lines = process.inputReader(UTF_8).lines()) {
            for (var each = lines.iterator(); each.hasNext(); ) {
                String line = each.next();
                int answer = line.indexOf(Observer.ANSWER);
                if (answer < 0) {
                    output.add(unfinished + line);
                    unfinished = "";
                } else {
                    unfinished += line.substring(0, answer);
                    answers.add(line.substring(answer + Observer.ANSWER.length()));
                }
            }
        } finally {
            answers.add(EXITED);
        }
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
        user.close();
    }
}
