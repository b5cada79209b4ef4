package dev.tweakframe.imgui.internal.host;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Operator;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.glfw.GLFWNativeX11;

/** Who gets which key when the overlay holds real dialogs. */
class OverlayInputTest extends OnX {
    private final Hero hero = new Hero();
    private final AtomicInteger saves = new AtomicInteger();
    private Overlay overlay;
    private Operator operator;

    @BeforeEach
    void attach() {
        overlay = Overlay.attach(stage.handle);
        overlay.menuBar(menu(
                "Game",
                item("Save", saves::incrementAndGet).shortcut("Ctrl+S"),
                item("Quick save", saves::incrementAndGet).shortcut("Q"),
                item("Never", saves::incrementAndGet).shortcut("N").requires("cheats"),
                item("Cheats", () -> {}).key("cheats"),
                dialogItem("Hero", hero.spec()).shortcut("Ctrl+1").ticked()));
        operator = new Operator(server, () -> {
            stage.frame();
            overlay.render();
        });
        operator.settle();
    }

    @AfterEach
    void detach() {
        if (operator != null) {
            overlay.close();
            operator.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"Return, 12", "KP_Enter, 12", "Escape, 5"})
    void theKeyThatEndsAnEditDoesNothingElse(String key, double speed) {
        operator.click("Speed").write("12").key(key);

        assertThat(hero.speed).isEqualTo(speed);
        assertThat(operator.windows()).contains("Hero");
        assertThat(stage.heard).isEmpty();
        operator.key("w");
        assertThat(stage.heard).containsExactly("+W", "'w'", "-W");
    }

    @Test
    void aKeyHeldBeforeAClickInAFieldIsReleasedInTheGame() {
        operator.perform(user -> user.keyDown("w")).click("Name").perform(user -> user.keyUp("w"));
        assertThat(overlay.input().wantsKeyboard()).isTrue();
        operator.key("Return");

        assertThat(stage.heard).filteredOn(event -> !event.equals("'w'")).containsExactly("+W", "-W");
        assertThat(hero.name).isEqualTo("Ada");
    }

    @Test
    void aTypistWhoIsFasterThanTheFramesLosesNothing() {
        operator.click("Name")
                .perform(user -> user.type("Bo\t12\t7").key("Return"))
                .await(() -> assertThat(hero.lives).isEqualTo(7));

        assertThat(hero.name).isEqualTo("Bo");
        assertThat(hero.speed).isEqualTo(12);
        assertThat(stage.heard).isEmpty();
    }

    @Test
    void aDialogThatIsThereFromTheStartLeavesEscapeToTheProgram() {
        operator.key("Escape");
        assertThat(stage.heard).containsExactly("+Escape", "-Escape");
        assertThat(operator.windows()).contains("Hero");
    }

    @Test
    void escapeAndTabBelongToADialogUntilTheSceneIsClicked() {
        operator.click("Flying").key("Tab");
        assertThat(overlay.input().wantsKeyboard()).isTrue();
        operator.click(SCENE_X, SCENE_Y).key("Escape").key("Tab");
        assertThat(stage.heard).containsExactly("+button0", "-button0", "+Escape", "-Escape", "+Tab", "-Tab");
        assertThat(operator.windows()).contains("Hero");

        stage.heard.clear();
        operator.click("Flying").key("Escape");
        assertThat(operator.windows()).doesNotContain("Hero");
        assertThat(stage.heard).isEmpty();
        operator.key("Escape");
        assertThat(stage.heard).containsExactly("+Escape", "-Escape");
    }

    @Test
    void undoIsTheOverlaysOnlyWhileItHasSomethingToUndo() {
        operator.click("Flying").click(SCENE_X, SCENE_Y).key("ctrl+z");
        assertThat(hero.flying).isFalse();
        assertThat(stage.heard).doesNotContain("+Z", "-Z");

        operator.key("ctrl+z");
        assertThat(stage.heard).contains("+Z", "-Z");
    }

    @Test
    void aMenusShortcutsAreTakenAndAllOtherKeysAreLeft() {
        operator.key("ctrl+s").key("q").key("ctrl+1");
        assertThat(saves).hasValue(2);
        assertThat(operator.windows()).doesNotContain("Hero");
        assertThat(stage.heard).containsOnly("+Ctrl", "-Ctrl");

        operator.key("s").key("n").key("ctrl+q").key("Return");
        assertThat(saves).hasValue(2);
        assertThat(stage.heard).contains("+S", "+N", "+Q", "+Enter");
    }

    @Test
    void aShortcutsLetterCanBeTyped() {
        operator.type("Name", "quinn");

        assertThat(hero.name).isEqualTo("quinn");
        assertThat(saves).hasValue(0);
    }

    @Test
    void aDialogThatOpensDuringMouseLookTakesNeitherEscapeNorTab() {
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
        operator.settle();
        overlay.open("Boss", new Hero().spec());
        operator.settle().key("Tab").key("w").key("Escape");

        assertThat(stage.heard).containsExactly("+Tab", "-Tab", "+W", "'w'", "-W", "+Escape", "-Escape");
        assertThat(operator.windows()).contains("Boss");
    }

    @Test
    void aFieldCopiesAndPastesThroughTheSystemClipboard() throws IOException {
        Xclip other = new Xclip(server);
        operator.click("Name").key("ctrl+c");
        assertThat(other.paste()).isEqualTo("Ada");

        other.copy("Żółw Ω 🐢");
        operator.key("ctrl+v").key("Return");
        assertThat(hero.name).isEqualTo("Żółw Ω 🐢");

        other.copy("Something else");
        operator.click("Name").key("ctrl+c");
        assertThat(other.paste()).isEqualTo("Żółw Ω 🐢");
    }

    @Test
    void theCloseButtonAsksFirstEvenWhileTheOverlayIsHidden() {
        overlay.input().onCloseRequest(overlay::quit);
        overlay.display().visible(false);
        clickCloseButton().click("No");
        assertThat(glfwWindowShouldClose(stage.handle)).isFalse();

        clickCloseButton();
        clickCloseButton();
        assertThat(operator.texts()).containsOnlyOnce("Quit?");
        operator.key("Return");
        assertThat(glfwWindowShouldClose(stage.handle)).isTrue();
        assertThat(stage.heard).isEmpty();
    }

    @Test
    void aBlockingErrorTakesAllKeysAndThenGivesThemBack() {
        var dismissed = overlay.boxes().blockingError("Out of mana");
        operator.settle().key("w").key("q").click(SCENE_X, SCENE_Y).key("Return");
        assertThat(dismissed).isDone();
        assertThat(saves).hasValue(0);
        assertThat(stage.heard).isEmpty();

        operator.key("w");
        assertThat(stage.heard).containsExactly("+W", "'w'", "-W");
    }

    private Operator clickCloseButton() {
        server.clickCloseButton(GLFWNativeX11.glfwGetX11Window(stage.handle));
        return operator.settle();
    }
}
