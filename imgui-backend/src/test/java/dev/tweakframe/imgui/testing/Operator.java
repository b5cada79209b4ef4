package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.internal.widget.Theme;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.LogRecord;
import java.util.stream.Collectors;

/**
 * A user at a real window in the screen's top left corner. It finds controls by their labels as a {@link Driver} does,
 * and works them through the X server. It counts frames, never time, so a busy machine changes nothing.
 *
 * <pre>{@code
 * try (Operator user = new Operator(server, game::frame)) {
 *     user.type("Speed", "4.5");
 * }
 * }</pre>
 */
public final class Operator implements AutoCloseable {
    /** Enough for a chord to arrive, one key a frame, and for its effect to show. */
    private static final int SETTLE = 10;

    private static final int PATIENCE = 1200;

    private final Sight sight = Sight.install();
    private final Logbook log = new Logbook();
    private final Xdotool xdotool;
    private final Runnable frame;
    private String window;

    /** {@code frame} has the program poll for events and draw once. */
    public Operator(Xvfb server, Runnable frame) {
        xdotool = server.xdotool();
        this.frame = frame;
    }

    /** Looks only in one window from now on; with null, in all. */
    public Operator in(String title) {
        window = title;
        return this;
    }

    public Operator settle() {
        for (int i = 0; i < SETTLE; i++) {
            frame.run();
        }
        return this;
    }

    /** Runs frames until some assertions hold. */
    public Operator await(Runnable assertions) {
        for (int frames = 0; frames < PATIENCE; frames++) {
            try {
                assertions.run();
                return this;
            } catch (AssertionError notYet) {
                frame.run();
            }
        }
        assertions.run();
        return this;
    }

    public Operator perform(Consumer<Xdotool> events) {
        events.accept(xdotool);
        return settle();
    }

    public Sight sight() {
        return sight;
    }

    public Set<String> windows() {
        return Set.copyOf(sight.windows());
    }

    public List<String> texts() {
        return sight.texts(window);
    }

    /** What stands after a label, joined by spaces. */
    public String shown(String label) {
        return sight.after(window, label).stream()
                .map(word -> word.text().strip())
                .collect(Collectors.joining(" "));
    }

    public Area control(String label, int index) {
        return sight.control(window, label, index);
    }

    public Operator click(float x, float y) {
        return perform(user -> user.click(x, y));
    }

    public Operator click(Area area) {
        return click(area.x() + area.width() / 2, area.y() + area.height() / 2);
    }

    /** Clicks a button, a heading or an option by its text, or the control after a label. */
    public Operator click(String text) {
        return click(sight.target(window, text));
    }

    public Operator drag(Area from, float dx, float dy) {
        float x = from.x() + from.width() / 2;
        float y = from.y() + from.height() / 2;
        return perform(user -> user.move(x, y).press())
                .perform(user -> user.move(x + dx / 2, y + dy / 2))
                .perform(user -> user.move(x + dx, y + dy).release());
    }

    /** Presses and releases a key or a chord, such as {@code Return} or {@code ctrl+z}. */
    public Operator key(String keys) {
        return perform(user -> user.key(keys));
    }

    /** Types into whatever has the keyboard. */
    public Operator write(String text) {
        return perform(user -> user.type(text));
    }

    /** Replaces a control's text and presses Enter. */
    public Operator type(String label, int index, String text) {
        return click(control(label, index)).write(text).key("Return");
    }

    public Operator type(String label, String text) {
        return type(label, 0, text);
    }

    public Operator menu(String menu, String item) {
        return click(sight.target("menu bar", menu)).click(sight.target("popup", item));
    }

    /** Opens a menu to see whether an item is ticked. */
    public boolean isTicked(String menu, String item) {
        boolean ticked =
                click(sight.target("menu bar", menu)).sight.word("popup", item).color() == Theme.ACCENT;
        key("Escape");
        return ticked;
    }

    public Operator closeWindow(String title) {
        Area area = sight.window(title);
        float bar = sight.window("menu bar").height();
        return click(area.x() + area.width() - 0.56f * bar, area.y() + 0.4f * bar);
    }

    /** What was logged since this was last called. Whatever is left when the operator closes fails the test. */
    public List<LogRecord> takeLog() {
        return log.take();
    }

    @Override
    public void close() {
        sight.close();
        log.close();
    }
}
