package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xdotool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** All that the user does between two frames arrives in one poll, as it does in a game that runs slowly. */
class SlowFramesTest extends OnX {
    private final Hero hero = new Hero();
    private Overlay overlay;
    private Operator operator;

    @BeforeEach
    void attach() {
        overlay = Overlay.attach(stage.handle);
        overlay.open("Hero", hero.spec());
        operator = new Operator(server, this::frame).settle();
    }

    @AfterEach
    void detach() {
        if (operator != null) {
            overlay.close();
            operator.close();
        }
    }

    private void frame() {
        stage.frame();
        overlay.render();
    }

    private Xdotool clickOn(String label) {
        Area area = operator.control(label, 0);
        return user.click(area.x() + 5, area.y() + 5);
    }

    @Test
    void keysAfterAClickGoToItsEntryAndThoseAfterEnterToTheGame() {
        clickOn("Name").type("Wasd").key("BackSpace").key("Return").key("w");
        clickOn("Speed").type("12").key("Tab").type("7");
        user.click(SCENE_X, SCENE_Y).key("s");
        operator.await(() -> assertThat(stage.heard).contains("-S"));

        assertThat(hero.name).isEqualTo("Was");
        assertThat(hero.speed).isEqualTo(12);
        assertThat(hero.lives).isEqualTo(7);
        assertThat(stage.heard)
                .filteredOn(event -> !event.contains("button"))
                .containsExactly("+W", "'w'", "-W", "+S", "'s'", "-S");
    }

    @Test
    void keysAfterAClickThatOpensNoEntryReachTheGameInOrder() {
        clickOn("Flying").key("w").key("Up").key("Return");
        operator.await(() -> assertThat(stage.heard).contains("-Enter"));

        assertThat(hero.flying).isTrue();
        assertThat(stage.heard).containsExactly("+W", "'w'", "-W", "+key265", "-key265", "+Enter", "-Enter");
        assertThat(overlay.input().wantsKeyboard()).isFalse();
    }

    @Test
    void aWholeEditByKeyboardArrivesInOnePoll() {
        user.key("Down").key("ctrl+t").key("Down").key("space").type("9").key("Return");
        user.key("Down")
                .key("Right")
                .key("Right")
                .key("Down")
                .key("space")
                .key("ctrl+t")
                .key("Left");
        operator.await(() -> assertThat(stage.heard).contains("-key263"));

        assertThat(hero.speed).isEqualTo(9);
        assertThat(hero.lives).isEqualTo(new Hero().lives + 2);
        assertThat(hero.flying).isTrue();
        assertThat(stage.heard)
                .filteredOn(event -> !event.contains("Ctrl"))
                .containsExactly("+key264", "-key264", "+key263", "-key263");
    }

    @Test
    void thePalettesFirstLettersAreNotLost() {
        user.key("ctrl+p").type("lives").key("Return").key("Right");
        operator.await(() -> assertThat(hero.lives).isEqualTo(new Hero().lives + 1));

        assertThat(stage.heard).containsOnly("+Ctrl", "-Ctrl");
    }

    @Test
    void keysThatOverlapDoNotRepeatAtFiveFramesASecond() {
        operator.click("Name").write("abcdef");
        user.keyDown("BackSpace")
                .keyDown("Left")
                .keyDown("Right")
                .keyUp("Left")
                .keyUp("Right")
                .keyUp("BackSpace");
        for (int i = 0; i < 5; i++) {
            frame();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
        operator.key("Return");

        assertThat(hero.name).isEqualTo("abcde");
    }

    /** macOS reports a press when Caps Lock goes on, and the release only when it goes off. */
    @Test
    void capsLockDoesNotKeepTheKeyboard() {
        operator.click("Name");
        overlay.input().key(GLFW_KEY_CAPS_LOCK, 57, GLFW_PRESS, GLFW_MOD_CAPS_LOCK);
        operator.key("Return");

        assertThat(overlay.input().wantsKeyboard()).isFalse();
    }

    @Test
    void inMouseLookTheKeyboardStillGetsInAndOut() {
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
        operator.settle()
                .key("ctrl+t")
                .key("Tab")
                .write("8")
                .key("Return")
                .key("ctrl+t")
                .key("Tab");

        assertThat(hero.speed).isEqualTo(8);
        assertThat(stage.heard).filteredOn(event -> !event.contains("Ctrl")).containsExactly("+Tab", "-Tab");
    }
}
