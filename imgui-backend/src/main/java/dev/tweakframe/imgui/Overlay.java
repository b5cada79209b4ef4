package dev.tweakframe.imgui;

import dev.tweakframe.Boxes;
import dev.tweakframe.Dialog;
import dev.tweakframe.clock.Clock;
import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.clock.ClockTool;
import dev.tweakframe.imgui.internal.constant.WriteToSourceTool;
import dev.tweakframe.imgui.internal.curve.CurveControls;
import dev.tweakframe.imgui.internal.host.Host;
import dev.tweakframe.imgui.internal.scene.SceneTools;
import dev.tweakframe.imgui.internal.tuning.TuningTools;
import dev.tweakframe.imgui.internal.view.InputCommands;
import dev.tweakframe.imgui.internal.view.OverlayView;
import dev.tweakframe.imgui.internal.view.ToolGuard;
import dev.tweakframe.imgui.internal.view.ToolView;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.imgui.tool.ToolWindow;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.workspace.Workspace;
import dev.tweakframe.menu.MenuBar;
import dev.tweakframe.menu.MenuItem;
import dev.tweakframe.preset.Presets;
import dev.tweakframe.scene.Scene;
import dev.tweakframe.spec.Spec;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.lwjgl.glfw.GLFW;

/**
 * Tweakframe in one window: its dialogs, its menu bar and its tools.
 *
 * <pre>{@code
 * try (Overlay overlay = Overlay.attach(window)) {
 *     overlay.inspect("World", world);
 *     while (!glfwWindowShouldClose(window)) {
 *         glfwPollEvents();
 *         draw(world);
 *         overlay.render();
 *         glfwSwapBuffers(window);
 *     }
 * }
 * }</pre>
 *
 * <p>{@link #render()} and {@link #close()} belong to the thread that draws. All else is safe from any thread. An
 * exception from a getter, a setter or a callback is shown in the overlay and logged once, and never reaches the loop.
 */
public final class Overlay implements AutoCloseable {
    private final Workspace workspace = new Workspace();
    private final Shortcuts keys = new Shortcuts();
    private final Host host;
    private final Ui ui;
    private final OverlayView overlayView;
    private final ClockTool clockTool;
    private final SceneTools sceneTools;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile Runnable shutDown;

    private Overlay(BiFunction<Shortcuts, Faults, Host> hosting, Runnable shutDown, boolean ownsContext) {
        this.shutDown = shutDown;
        host = hosting.apply(keys, workspace.faults());
        ui = new Ui(workspace, keys);
        overlayView = new OverlayView(ui);
        clockTool = new ClockTool(ui);

        CurveControls.registerWith(workspace.editors());
        TuningTools.addTo(overlayView, ui);
        WriteToSourceTool.addTo(overlayView, ui, workspace.constants());
        overlayView.add(clockTool);
        sceneTools = new SceneTools(ui, host.display(), ownsContext);
        overlayView.add(sceneTools);
        overlayView.add(InputCommands.of(ui, host.input()));
    }

    /**
     * {@return an overlay on a GLFW window whose OpenGL context is current} Set the window's own callbacks first: they
     * then get every event that the overlay does not use.
     *
     * @throws IllegalStateException if it cannot work here; the message says what to do
     */
    public static Overlay attach(long window) {
        return attach(window, new Embedding[0]);
    }

    /** {@return an overlay on the window of an engine that differs from a plain GLFW loop} */
    public static Overlay attach(long window, Embedding... embedding) {
        return new Overlay(
                (keys, faults) -> Host.attach(window, keys, faults, embedding),
                () -> GLFW.glfwSetWindowShouldClose(window, true),
                true);
    }

    /**
     * {@return an overlay for a program that has its own ImGui context and back ends} Call {@link #render()} between
     * {@code ImGui.newFrame()} and {@code ImGui.render()}.
     */
    public static Overlay guest() {
        return new Overlay((keys, faults) -> Host.guest(faults), () -> {}, false);
    }

    /** {@return a live auto dialog on any object, opened under its title as key} If an auto dialog is open under that key, it is raised and
     * shows this object from now on, with the same rows open and the same tweaks applied. */
    public Dialog inspect(String title, Object target) {
        return open(title, Spec.inspect(target));
    }

    /** {@return a live auto dialog that has the object's name as its title} If the object has one, that is raised. */
    public Dialog inspect(Object target) {
        return model().inspect(target);
    }

    /** {@return a dialog opened under a key, which is its title unless the spec has one} If the key is open, that dialog is raised. */
    public Dialog open(String key, Spec spec) {
        return model().open(key, spec);
    }

    /** {@return the dialog that is open under a key} */
    public Optional<Dialog> dialog(String key) {
        return model().openDialog(key);
    }

    /** {@return the home panel: a dialog with the key {@code Home} that the user cannot close} It replaces an earlier one. */
    public Dialog home(Spec panel) {
        return model().setHome(panel);
    }

    /**
     * {@return the new menu bar, through which the program reads and sets the ticks of its items} It replaces an
     * earlier one.
     *
     * @throws IllegalArgumentException if a key or a shortcut is used twice, or a required key is unknown
     */
    public MenuBar menuBar(MenuItem... menus) {
        return model().setMenu(Arrays.asList(menus));
    }

    /** {@return the window of a tool, which is added to the Tools menu and the palette with its commands} */
    public ToolWindow addTool(Tool tool) {
        ToolView view = new ToolView(ui, new ToolGuard(ui, tool));
        model().afterFrame(() -> overlayView.add(view));
        return view;
    }

    /** Sets the line at the right of the menu bar. It is cheap enough to call in every frame. */
    public void status(String text) {
        model().setStatus(text);
    }

    /** {@return the message boxes and file dialogs} */
    public Boxes boxes() {
        return model().boxes();
    }

    /** {@return the editors that give the program's own types their controls} */
    public Editors editors() {
        return model().editors();
    }

    /** {@return the saving and loading of what was tuned} */
    public Presets presets() {
        return model().presets();
    }

    /** {@return the simulation's clock, with its watches, breaks and rewind} */
    public Clock clock() {
        return model().clock();
    }

    /** {@return the program's scene, to draw, pick and drag in} Once the overlay is closed, it draws nothing. */
    public Scene scene() {
        return sceneTools.scene();
    }

    /** {@return the sharing of mouse and keyboard between the overlay and the program} */
    public Input input() {
        return host.input();
    }

    /** {@return the overlay's visibility, scale and fonts} */
    public Display display() {
        return host.display();
    }

    /** Sets what {@link #quit()} does once the user has confirmed. At first it tells GLFW that the window should close. */
    public void onQuit(Runnable shutDown) {
        this.shutDown = Objects.requireNonNull(shutDown);
    }

    /** Asks the user whether to quit. For the window's close button: {@code input().onCloseRequest(overlay::quit)}. */
    public void quit() {
        model().boxes().ifConfirmed("Quit?", () -> shutDown.run());
        host.display().visible(true);
    }

    /** Draws everything, and then runs the setters and callbacks of what the user did. Call it once per frame. */
    public void render() {
        long start = System.nanoTime();
        if (workspace.boxes().isHolding()) {
            host.display().visible(true); // Or the simulation would seem to hang.
        }
        sceneTools.beginFrame();
        if (host.beginFrame()) {
            try {
                overlayView.draw();
            } catch (RuntimeException | LinkageError | StackOverflowError fault) {
                workspace.faults().report("Drawing the overlay", fault);
            } finally {
                host.endFrame();
            }
        }
        sceneTools.endFrame();
        workspace.act();
        overlayView.forgetClosed();
        clockTool.rendered(System.nanoTime() - start);
    }

    /** Saves what autosave has not yet, cancels open boxes, and gives the window its callbacks back. It may be called again. */
    @Override
    public void close() {
        sceneTools.close();
        host.close();
        if (!closed.getAndSet(true)) {
            workspace.close();
            clockTool.close();
            ui.close();
        }
    }

    private Workspace model() {
        if (closed.get()) {
            throw new IllegalStateException("The overlay is closed. Attach a new one.");
        }
        return workspace;
    }
}
