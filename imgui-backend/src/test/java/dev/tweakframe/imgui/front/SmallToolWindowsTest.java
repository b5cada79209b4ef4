package dev.tweakframe.imgui.front;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tools, the table and the editors of curves can be used at 320 x 240 with the keyboard alone. */
class SmallToolWindowsTest extends Driven {
    static final class Enemy {
        String name = "orc";
        int life = 5;
        boolean angry;
        final Vector3f position = new Vector3f();
        double mass = 2;
    }

    static final class World {
        float speedOfTheEnemiesWhenTheyFlee = 1;
        int steps;
        Curve jump = Curve.of(0, 0, 1, 1);
        Gradient fade = Gradient.parse("0 1 1 1 1; 1 0 0 0 1");
        final List<Enemy> enemies =
                new ArrayList<>(Stream.generate(Enemy::new).limit(30).toList());
    }

    private final World world = new World();

    /** It ends with the clock paused, one tweak, and the focus on the tweaked row. */
    @BeforeEach
    void play() {
        user.resize(320, 240);
        overlay.menuBar(menu("File", item("Exit", () -> {})), menu("Dialogs", item("World", () -> {})));
        overlay.open("World", Spec.inspect(world));
        overlay.scene().camera(new Matrix4f(), new Matrix4f());
        overlay.clock().record(world);
        user.eachFrame(() -> overlay.clock().advance(1 / 60.0, seconds -> world.steps++));
        user.frames(10).press("Ctrl+T").press("Right").press("Ctrl+K");
    }

    private void chooseInMenu(String item) {
        for (int i = 0; i < 30 && !user.focused().equals(item); i++) {
            user.press("Down");
        }
        assertThat(user.focused()).isEqualTo(item);
        user.press("Enter");
    }

    private void tabTo(String endOfLine) {
        for (int i = 0; i < 20 && !user.focused().endsWith(endOfLine); i++) {
            user.press("Tab");
            assertFocusIsOnScreen();
        }
        assertThat(user.focused()).endsWith(endOfLine);
    }

    private void assertFocusIsOnScreen() {
        Area focus = user.sight().focus().orElseThrow();
        assertThat(focus.x()).isBetween(0f, 320 - focus.width());
        assertThat(focus.y()).isBetween(0f, 240 - focus.height());
    }

    @ParameterizedTest
    @CsvSource({
        "Changes, Reset all",
        "Presets, A B",
        "Scene, Steps to preview 120",
        "Plots, Export CSV...",
        "Recording, Stop",
    })
    void thePaletteOpensAToolAndTabReachesItsLastControl(String title, String last) {
        user.press("Shift+F10");
        chooseInMenu("Watch");
        user.press("Ctrl+P").write(title).frames(5).press("Enter");
        assertThat(user.windows()).contains(title);
        tabTo(last);
        user.screenshot("small-" + title);
    }

    @Test
    void aTextThatIsCutShowsWholeOnceTheFocusRestsOnItsLine() {
        assertThat(user.frames(70).texts("tooltip")).containsExactly("speedOfTheEnemiesWhenTheyFlee");
    }

    @Test
    void aCurveAndAGradientAreTyped() {
        user.press("Down", 2);
        assertThat(user.frames(70).texts("tooltip")).containsExactly("Type the value");
        user.press("Enter").replace("0 1; 2 3").press("Enter");
        assertThat(world.jump).isEqualTo(Curve.of(0, 1, 2, 3));
        user.press("Down").press("Enter").replace("0 1 0 0 1").press("Enter");
        assertFocusIsOnScreen();
        assertThat(world.fade).isEqualTo(Gradient.of(0, 1, 0, 0, 1));
    }

    @Test
    void aRangeOfATableIsSelectedAndItsLastColumnIsEdited() {
        user.press("End").press("Shift+F10");
        chooseInMenu("Show as table");
        tabTo("[0]");
        user.press("Space").press("Down", 2).press("Shift+Space");
        assertThat(world.enemies).allMatch(enemy -> enemy.mass == 2);

        user.press("Up", 4).press("Shift+Tab");
        for (int i = 0; i < 5 && !user.texts().contains("mass"); i++) {
            user.press("Enter");
        }
        user.screenshot("small-table");
        user.press("F6").press("Shift+F6");
        tabTo("[0]");
        user.press("Tab").replace("9").press("Enter");
        assertThat(world.enemies.subList(0, 4)).extracting(enemy -> enemy.mass).containsExactly(9.0, 9.0, 9.0, 2.0);
    }
}
