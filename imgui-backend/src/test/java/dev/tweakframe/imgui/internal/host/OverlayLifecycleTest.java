package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.internal.host.input.WindowInput;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.imgui.testing.Logbook;
import dev.tweakframe.imgui.testing.Picture;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayLifecycleTest {
    @AutoClose
    private final GlWindow window = GlWindow.offscreen(480, 320);

    private final Logbook log = new Logbook();

    @AfterEach
    void nothingWasLogged() {
        log.close();
    }

    @Test
    void aHundredOverlaysLeaveNothingBehind() {
        Jvm steady = new Jvm()
                .option("-Xmx24m")
                .option("-Xms24m")
                .option("-XX:+AlwaysPreTouch")
                .option("-Xint");

        assertThat(steady.run(HundredOverlays.class)).endsWith("exit 0");
    }

    /** In a process of its own, where nothing else moves the size of native memory. */
    static final class HundredOverlays {
        public static void main(String[] args) throws IOException {
            List<WeakReference<Hero>> heroes = new ArrayList<>();
            try (GlWindow window = GlWindow.offscreen(480, 320)) {
                IntStream.range(0, 10).forEach(warmUp -> attachAndClose(window));
                long kilobytes = residentKilobytes();
                int threads = Thread.activeCount();
                IntStream.range(0, 100).forEach(round -> heroes.add(attachAndClose(window)));

                // The font file alone is 168 kB.
                assertThat(residentKilobytes() - kilobytes).as("growth in kB").isLessThan(10_000);
                assertThat(Thread.activeCount()).isEqualTo(threads);
                assertThat(heroes).allMatch(hero -> hero.get() == null);
                assertThat(IntStream.range(1, 1000))
                        .noneMatch(name -> glIsTexture(name)
                                || glIsBuffer(name)
                                || glIsVertexArray(name)
                                || glIsProgram(name)
                                || glIsShader(name));
            }
        }

        private static WeakReference<Hero> attachAndClose(GlWindow window) {
            Hero hero = new Hero();
            try (Overlay overlay = Overlay.attach(window.handle())) {
                overlay.inspect("Hero", hero);
                overlay.render();
                overlay.render();
            }
            glFinish(); // As a swap would. Until then the driver holds on to what was drawn.
            return new WeakReference<>(hero);
        }

        private static long residentKilobytes() throws IOException {
            System.gc();
            return 4
                    * Long.parseLong(
                            Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[1]);
        }
    }

    @Test
    void aWindowOfNoSizeDrawsNothingButStillActsAndComesBackTheSame() {
        try (Overlay overlay = Overlay.attach(window.handle())) {
            overlay.open("Hero", new Hero().spec());
            Picture before = draw(overlay);

            glfwSetWindowSize(window.handle(), 0, 0);
            Dialog unseen = overlay.open("Unseen", new Hero().spec());
            overlay.render();
            unseen.close();
            overlay.render();
            glfwSetWindowSize(window.handle(), 480, 320);

            assertThat(overlay.dialog("Unseen")).isEmpty();
            assertThat(before.drawn()).isPositive();
            assertThat(draw(overlay).differences(before)).isZero();
        }
    }

    @Test
    void aBlockingErrorShowsAHiddenOverlay() {
        try (Overlay overlay = Overlay.attach(window.handle())) {
            overlay.display().visible(false);
            var unused = overlay.boxes().blockingError("Disk is gone");
            assertThat(draw(overlay).drawn()).isPositive();
        }
    }

    @Test
    void aRefusedCloseLeavesTheDialogsOpen() {
        try (Overlay overlay = Overlay.attach(window.handle())) {
            Dialog dialog = overlay.open("Hero", new Hero().spec());

            assertThatThrownBy(CompletableFuture.runAsync(overlay::close)::join).hasMessageContaining("Call it there");

            assertThat(dialog.isOpen()).isTrue();
            assertThat(draw(overlay).drawn()).isGreaterThan(40_000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"destroyed", "another context", "interrupted"})
    void closingSavesAndDoesNotThrowWhateverBecameOfTheWindow(String fate, @TempDir Path folder) throws IOException {
        long second = glfwCreateWindow(64, 64, "Second", 0, 0);
        glfwMakeContextCurrent(second);
        Overlay overlay = Overlay.attach(second);
        overlay.presets().autosave(folder.resolve("auto.json"));
        overlay.inspect("Hero", new Hero());
        overlay.presets()
                .load(Files.writeString(folder.resolve("in.json"), "{'format': 1, 'values': {'Hero': {'lives': 9}}}"));
        overlay.render();
        switch (fate) {
            case "destroyed" -> glfwDestroyWindow(second);
            case "another context" -> window.makeCurrent();
            default -> Thread.currentThread().interrupt();
        }

        overlay.close();

        assertThat(Thread.interrupted()).isEqualTo(fate.equals("interrupted"));
        assertThat(folder.resolve("auto.json")).content().contains("\"lives\": 9");
        window.makeCurrent();
    }

    @Test
    void whatAnotherContextKeptFromBeingFreedIsFreedByTheNextClose() {
        Overlay overlay = Overlay.attach(window.handle());
        overlay.render();
        glfwMakeContextCurrent(0);
        overlay.close();
        window.makeCurrent();
        assertThat(IntStream.range(1, 20)).anyMatch(name -> glIsTexture(name));

        overlay.close();

        assertThat(IntStream.range(1, 20)).noneMatch(name -> glIsTexture(name));
        assertThat(glfwSetKeyCallback(window.handle(), null)).isNull();
    }

    @Test
    void theMainThreadOfARenderThreadNoticesThatTheWindowIsGone() {
        long second = glfwCreateWindow(64, 64, "Second", 0, 0);
        Overlay overlay = Overlay.attach(second, Embedding.RENDER_THREAD);
        WindowInput input = (WindowInput) overlay.input();
        assertThat(input.seemsDestroyed()).isFalse();
        glfwDestroyWindow(second);

        overlay.close();

        assertThat(input.seemsDestroyed()).isTrue();
    }

    @Test
    void useAfterCloseSaysWhatToDo() {
        Overlay overlay = Overlay.attach(window.handle());
        Dialog dialog = overlay.open("Hero", new Hero().spec());
        var answer = overlay.boxes().confirm("Sure?");
        overlay.close();
        overlay.close();

        assertThat(dialog.isOpen()).isFalse();
        assertThat(answer).isDone();
        assertThat(overlay.input().wantsMouse()).isFalse();
        assertThat(List.<Runnable>of(overlay::render, overlay::quit, overlay::clock, () -> overlay.inspect("A", this)))
                .allSatisfy(use -> assertThatIllegalStateException()
                        .isThrownBy(use::run)
                        .withMessageContaining("closed. Attach a new one"));
    }

    private Picture draw(Overlay overlay) {
        for (int frame = 0; frame < 4; frame++) {
            window.clear();
            overlay.render();
        }
        return window.picture();
    }
}
