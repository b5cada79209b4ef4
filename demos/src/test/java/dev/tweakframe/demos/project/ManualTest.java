package dev.tweakframe.demos.project;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Bindings.ofInt;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.inspect.Button;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.dyn4j.geometry.Vector2;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code in the manual, with just enough around it to run. */
class ManualTest extends Driven {
    enum Mode {
        WALK,
        FLY
    }

    static final class Hero {
        final Vector3f spawn = new Vector3f();
        float speed = 4;
        Mode mode = Mode.WALK;
        int lives = 3;

        int lives() {
            return lives;
        }

        void setLives(int lives) {
            this.lives = lives;
        }

        boolean alive() {
            return lives > 0;
        }

        void respawn() {
            lives = 3;
        }

        void kill() {
            lives = 0;
        }
    }

    private final Hero hero = new Hero();

    /** Only compiled: it needs a window. */
    static void loop(long window, Object world) {
        try (Overlay overlay = Overlay.attach(window)) { // a GLFW window, its GL context current
            overlay.inspect("World", world); // a live dialog on any object
            while (!glfwWindowShouldClose(window)) {
                glfwPollEvents();
                draw(world);
                overlay.render();
                glfwSwapBuffers(window);
            }
        }
    }

    private static void draw(Object world) {
        Objects.requireNonNull(world);
    }

    @Test
    void aManagedDialogInAMenu() {
        Spec player = Spec.of(
                field("Speed", hero, "speed").range(0, 20).decimals(1),
                field("Lives", ofInt(hero::lives, hero::setLives)).min(0),
                field("Spawn", hero, "spawn"),
                field("Mode", hero, "mode"),
                button("Respawn", hero::respawn).sameLine(),
                button("Kill", hero::kill).enabledWhen(hero::alive));

        overlay.menuBar(
                menu("File", item("Exit", overlay::quit)),
                menu("Dialogs", dialogItem("Player", player).shortcut("Ctrl+1")));

        user.press("Ctrl+1").click("Kill");
        assertThat(hero.alive()).isFalse();
    }

    @Test
    void aControlDialog() {
        Dialog spawn = overlay.open("Spawn", Spec.of(field("Count", 10).range(1, 100), field("Boss", false)));
        int count = spawn.get("Count", int.class);
        assertThat(count).isEqualTo(10);
    }

    @Test
    void callbacks() {
        Field<String> name = field("Name", "Nemo")
                .validate(change -> change.newValue().isBlank() ? "must not be blank" : null)
                .onApply(change -> overlay.status("Hello, " + change.newValue()));
        overlay.open("D", Spec.of(name));
        assertThat(user.type("Name", "Argo").texts()).contains("Hello, Argo");
    }

    @Test
    void aHandler() {
        Spec guarded = Spec.of(field("Speed", hero, "speed")).applyHandler(apply -> {
            if (hero.alive()) {
                apply.change();
            }
        });
        overlay.open("D", guarded);
        user.type("Speed", "5");
        assertThat(hero.speed).isEqualTo(5);
    }

    @Test
    void positionalRows() {
        Spec rows = Spec.of(row("Mass", 2.5, null, 3.4, 1.3, 3), row(List.of("Material+-", "Clay", "Iron"), "Clay"));
        assertThat(overlay.open("D", rows).get("Material")).isEqualTo("Clay");
    }

    static final class Player {
        @Tweak(min = 0, max = 20, step = 0.5, label = "Top speed", group = "Movement")
        float speed;

        @Button("Stop")
        void stop() {
            speed = 0;
        }
    }

    record Money(long cents) {}

    @Test
    void annotationsAndEditors() {
        overlay.editors()
                .vector(Vector2.class, "x", "y")
                .register(
                        Money.class,
                        (label, money) -> field(label, money.as(Long.class, Money::cents, Money::new))
                                .unit("ct"));
        overlay.inspect("D", List.of(new Vector2(1, 2), new Money(3), new Player()));
        assertThat(user.click("[2]").texts("D")).contains("2.000", " ct", "Top speed", "Stop");
    }

    @Test
    void presets(@TempDir Path folder) {
        overlay.inspect("Hero", hero);
        overlay.presets().autosave(folder.resolve("tweaks.json"));
        overlay.presets().rememberLayout(folder.resolve("layout.json"));
        user.type("speed", "5");
        overlay.close();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tweaks.json", "layout.json");
    }
}
