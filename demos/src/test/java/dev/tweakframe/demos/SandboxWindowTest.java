package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.testing.Needs;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Picture;
import dev.tweakframe.imgui.testing.Xvfb;
import java.util.ArrayList;
import java.util.List;
import org.dyn4j.dynamics.Body;
import org.junit.jupiter.api.Test;

/** The main job from end to end: the launcher's window on an X server, worked with a real mouse and keyboard. */
class SandboxWindowTest {
    private final List<Double> paddleAngles = new ArrayList<>();
    private RunningDemo show;
    private Sandbox sandbox;
    private Operator user;

    @Test
    void aUserTunesTheWorldWhileItRuns() {
        try (Xvfb server = Xvfb.start()) {
            Needs.openGl(server);
            try (DemoWindow demoWindow = DemoWindow.onScreen("Sandbox");
                    RunningDemo running = new RunningDemo(demoWindow, Catalog.SANDBOX);
                    Operator operator = new Operator(server, this::frame)) {
                assertThat(demoWindow.isOffscreen()).isFalse();
                show = running;
                sandbox = ((SandboxDemo) show.demo()).sandbox;
                user = operator.settle();

                closeTheDialogAndSeeItsTickClear();
                openItFromTheMenuAndSeeItsTick();
                dragGravityAndSeeTheBodiesRise();
                typeAValueOutOfRangeAndSeeItRefused();
                editABodyThroughTheAutoDialog();
                Picture.read(1280, 800).save("sandbox-window");
                closeTheDialogAndSeeItsTickClear();
            }
        }
        assertThat(paddleAngles).as("the simulation, in every frame").doesNotHaveDuplicates();
    }

    private void closeTheDialogAndSeeItsTickClear() {
        user.closeWindow("Physics");

        assertThat(user.windows()).doesNotContain("Physics");
        assertThat(user.isTicked("Dialogs", "Physics")).isFalse();
    }

    private void openItFromTheMenuAndSeeItsTick() {
        user.menu("Dialogs", "Physics");

        assertThat(user.isTicked("Dialogs", "Physics")).isTrue();
        assertThat(user.windows()).contains("Physics");
    }

    private void dragGravityAndSeeTheBodiesRise() {
        assertThat(meanHeight()).isLessThan(-4);

        user.in("Physics").drag(user.control("Gravity", 1), 200, 0);

        assertThat(sandbox.world.getGravity().y).isEqualTo(30);
        user.await(() -> assertThat(meanHeight()).isGreaterThan(4));
    }

    private void typeAValueOutOfRangeAndSeeItRefused() {
        double before = sandbox.bounce;

        user.in("Physics").type("Bounce", "7");

        assertThat(sandbox.bounce).isEqualTo(before);
        assertThat(user.sight().words())
                .anyMatch(word -> word.text().contains("at most 1") && word.color() == Theme.ERROR);
    }

    private void editABodyThroughTheAutoDialog() {
        Body body = sandbox.world.getBody(0);

        user.in("World").click("Filter").write("gravityScale");
        user.await(() -> assertThat(user.texts()).contains("bodies[0].gravityScale"));
        user.type("bodies[0].gravityScale", "-2");

        assertThat(body.getGravityScale()).isEqualTo(-2);
        assertThat(sandbox.world.getBody(1).getGravityScale()).isEqualTo(1);
    }

    private void frame() {
        show.frame(1.0 / 60);
        paddleAngles.add(sandbox.world.getBodies().stream()
                .filter(body -> body.getMass().isInfinite())
                .mapToDouble(body -> body.getTransform().getRotationAngle())
                .sum());
    }

    private double meanHeight() {
        return sandbox.world.getBodies().stream()
                .mapToDouble(body -> body.getWorldCenter().y)
                .average()
                .orElseThrow();
    }
}
