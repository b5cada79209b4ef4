package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.host.context.Assertions;
import dev.tweakframe.imgui.internal.host.display.Fonts;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.workspace.Workspace;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiBackendFlags;
import imgui.flag.ImGuiKey;
import imgui.internal.ImGuiContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * A user. It finds controls by their labels, and clicks, drags and types through the real native ImGui, which needs no
 * GL for that. Each action runs the frames that it takes.
 *
 * <pre>{@code
 * user.overlay().inspect("Hero", hero);
 * user.in("Hero").type("speed", "4.5");
 * }</pre>
 */
public final class Driver implements AutoCloseable {
    private final ImGuiContext context;
    private final Sight sight = Sight.install();
    private final Overlay overlay;
    private final ImGuiIO io;
    private final List<Throwable> assertions = new ArrayList<>();
    private Runnable eachFrame = () -> {};
    private String window;
    private int frames;

    public Driver() {
        overlay = Overlay.guest();
        context = ImGui.createContext();
        ImGui.setCurrentContext(context);
        Assertions.reportTo((source, fault) -> assertions.add(fault));
        io = ImGui.getIO();
        io.setIniFilename(null);
        io.setDisplaySize(1280, 800);
        io.setDeltaTime(1 / 60f);
        io.addBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset);
        Fonts.load(1);
    }

    public Overlay overlay() {
        return overlay;
    }

    /** The model behind the overlay. */
    public Workspace model() {
        try {
            var field = Overlay.class.getDeclaredField("workspace");
            field.setAccessible(true);
            return (Workspace) field.get(overlay);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The overlay has no workspace", e);
        }
    }

    public Sight sight() {
        return sight;
    }

    /** Has the program's own work done before each frame. */
    public Driver eachFrame(Runnable work) {
        eachFrame = work;
        return this;
    }

    /** Looks only in one window from now on; with null, in all. */
    public Driver in(String title) {
        window = title;
        return this;
    }

    public Driver frame() {
        eachFrame.run();
        ImGui.newFrame();
        overlay.render();
        ImGui.render();
        frames++;
        if (!assertions.isEmpty()) {
            throw new AssertionError("ImGui asserted", assertions.remove(0));
        }
        return this;
    }

    public Driver frames(int count) {
        for (int i = 0; i < count; i++) {
            frame();
        }
        return this;
    }

    /** How many vertices the last frame had. A letter has four. */
    public int vertices() {
        return ImGui.getDrawData().getTotalVtxCount();
    }

    public int frameCount() {
        return frames;
    }

    /** Runs frames until something that another thread does has shown. */
    public Driver until(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain. On screen: " + sight.texts(null));
            }
            frame();
            LockSupport.parkNanos(500_000);
        }
        return this;
    }

    public Driver untilShown(String text) {
        return until(() -> sight.texts(null).stream().anyMatch(each -> each.contains(text)));
    }

    private Sight settled() {
        frames(2);
        return sight;
    }

    /** The texts in the window that is being looked at. */
    public List<String> texts() {
        return settled().texts(window);
    }

    public List<String> texts(String title) {
        return settled().texts(title);
    }

    public Set<String> windows() {
        return Set.copyOf(settled().windows());
    }

    /** What stands after a label, joined by spaces. */
    public String shown(String label) {
        return settled().after(window, label).stream()
                .map(word -> word.text().strip())
                .collect(Collectors.joining(" "));
    }

    public int colorOf(String text) {
        return settled().word(window, text).color();
    }

    public Area control(String label, int index) {
        return settled().control(window, label, index);
    }

    /** Whether there is a control after a label that answers to the mouse. */
    public boolean isEditable(String label) {
        return !settled().controls(window, label).isEmpty();
    }

    public Driver moveTo(float x, float y) {
        io.addMousePosEvent(x, y);
        return frame();
    }

    public Driver moveTo(Area area) {
        return moveTo(area.x() + area.width() / 2, area.y() + area.height() / 2);
    }

    public Driver button(int button, boolean down) {
        io.addMouseButtonEvent(button, down);
        return frame();
    }

    public Driver click(Area area) {
        return moveTo(area).button(0, true).button(0, false).frames(2);
    }

    /** Clicks a button, a heading or an option by its text, or the control after a label. */
    public Driver click(String text) {
        return click(settled().target(window, text));
    }

    public Driver click(String label, int index) {
        return click(control(label, index));
    }

    /** Clicks an item of the menu or the list that is open. */
    public Driver pick(String item) {
        return click(settled().target("popup", item));
    }

    /** Opens a drop-down and picks an option. */
    public Driver choose(String label, String option) {
        return click(label, 0).pick(option);
    }

    /** Clicks through the menu bar. */
    public Driver menu(String menu, String... items) {
        click(settled().target("menu bar", menu));
        Arrays.stream(items).forEach(this::pick);
        return this;
    }

    /** Opens a menu to see whether an item is ticked. */
    public boolean isTicked(String menu, String item) {
        boolean ticked = menu(menu).settled().word("popup", item).color() == Theme.ACCENT;
        press("Escape");
        return ticked;
    }

    public Driver rightClick(String text) {
        return moveTo(settled().word(window, text).area())
                .button(1, true)
                .button(1, false)
                .frames(2);
    }

    /** Picks an item of a row's context menu. */
    public Driver context(String label, String item) {
        return rightClick(label).pick(item);
    }

    /** Rests the mouse on a text, and returns the tooltip. */
    public String tooltip(String text) {
        moveTo(settled().word(window, text).area()).frames(30);
        return String.join("\n", sight.texts("tooltip"));
    }

    public Driver drag(String label, float pixels) {
        return drag(control(label, 0), pixels, 0);
    }

    public Driver drag(Area from, float dx, float dy) {
        return hold(from, dx, dy).button(0, false).frames(2);
    }

    /** Drags, and keeps the button down. */
    public Driver hold(Area from, float dx, float dy) {
        moveTo(from).button(0, true);
        for (int step = 1; step <= 4; step++) {
            moveTo(from.x() + from.width() / 2 + dx * step / 4, from.y() + from.height() / 2 + dy * step / 4);
        }
        return this;
    }

    /** Turns the wheel over a window; down if the count is positive. */
    public Driver scroll(String title, float notches) {
        return moveTo(settled().window(title)).wheel(notches);
    }

    public Driver wheel(float notches) {
        io.addMouseWheelEvent(0, -notches);
        return frames(2);
    }

    /** Replaces a control's text and presses Enter. */
    public Driver type(String label, String text) {
        return type(label, 0, text);
    }

    public Driver type(String label, int index, String text) {
        return click(label, index).replace(text).press("Enter");
    }

    /** Replaces a control's text and leaves it by clicking the scene, which in a staged dialog applies nothing. */
    public Driver enter(String label, String text) {
        return click(label, 0).replace(text).clickScene();
    }

    public Driver clickScene() {
        return click(new Area(io.getDisplaySizeX() / 2, io.getDisplaySizeY() - 3, 0, 0));
    }

    public Driver replace(String text) {
        return press("Ctrl+A").press("Backspace").write(text);
    }

    /** Types characters into whatever has the keyboard. */
    public Driver write(String text) {
        io.addInputCharactersUTF8(text);
        return frames(2);
    }

    /** Presses and releases a key or a chord, such as {@code Ctrl+Z}. */
    public Driver press(String chord) {
        return key(chord, true).key(chord, false).frames(3);
    }

    public Driver press(String chord, int times) {
        for (int i = 0; i < times; i++) {
            press(chord);
        }
        return this;
    }

    /** Presses or releases a key or a chord, and runs one frame. */
    public Driver key(String chord, boolean down) {
        Shortcut shortcut = Shortcut.parse(chord);
        io.addKeyEvent(ImGuiKey.ModCtrl, down && shortcut.ctrl());
        io.addKeyEvent(ImGuiKey.ModShift, down && shortcut.shift());
        io.addKeyEvent(ImGuiKey.ModAlt, down && shortcut.alt());
        io.addKeyEvent(Shortcuts.code(shortcut), down);
        return frame();
    }

    /** What shows the keyboard focus, as {@link Sight#focused()} names it. */
    public String focused() {
        return settled().focused();
    }

    public Driver closeWindow(String title) {
        Area area = settled().window(title);
        return click(new Area(area.x() + area.width() - 14, area.y() + 10, 0, 0));
    }

    /** Gives a window the focus. */
    public Driver focus(String title) {
        Area area = settled().window(title);
        return click(new Area(area.x() + area.width() / 2, area.y() + 10, 0, 0)).frames(20);
    }

    public Driver resize(float width, float height) {
        io.setDisplaySize(width, height);
        return frames(2);
    }

    public String clipboard() {
        return ImGui.getClipboardText();
    }

    public Driver clipboard(String text) {
        ImGui.setClipboardText(text);
        return this;
    }

    /** Renders a frame with real GL into {@code target/screenshots}. */
    public Picture screenshot(String name) {
        return Screenshots.of(() -> frames(2)).save(name);
    }

    @Override
    public void close() {
        try {
            overlay.close();
        } finally {
            sight.close();
            Assertions.reportTo(null);
            ImGui.destroyContext(context);
        }
    }
}
