package dev.tweakframe.demos.hosts;

import static dev.tweakframe.spec.Fields.custom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GuestExampleTest extends Hosted {
    private final World world = new World();
    private final Set<List<String>> stylesSeen = new HashSet<>();
    private Runnable extra = () -> {};
    private long window;
    private final GuestExample program = new GuestExample() {
        @Override
        void drawOwnWindows() {
            extra.run();
            stylesSeen.add(describe(ImGui.getStyle()));
            super.drawOwnWindows();
        }

        @Override
        void swap(long window) {
            loop.frameDrawn();
            super.swap(window);
        }
    };

    @Override
    protected void run() {
        try (GlWindow opened = GlWindow.on(server, 640, 320)) {
            window = opened.handle();
            program.run(window, world);
        }
    }

    @Override
    protected void stop() {
        glfwSetWindowShouldClose(window, true);
    }

    @Test
    void bothKindsOfWindowWorkAndTheProgramsStyleIsUntouched() {
        user.type("gravity", "1.62").click("raining").click(480, 105);

        loop.picture(640, 320).save("guest");
        assertThat(world.gravity).isEqualTo(1.62);
        assertThat(world.raining).isTrue();
        assertThat(program.clicks).isOne();
        assertThat(stylesSeen).containsExactly(lightStyle());
    }

    @Test
    void rawCodeThatThrowsNeitherEndsTheProcessNorChangesTheStyle() {
        try (Overlay second = Overlay.guest()) {
            second.open("Broken", Spec.of(custom(() -> {
                ImGui.pushStyleColor(ImGuiCol.Button, 0xFF0000FF);
                ImGui.pushStyleVar(ImGuiStyleVar.FrameRounding, 9);
                ImGui.beginDisabled();
                ImGui.beginGroup();
                ImGui.begin("Never ended");
                throw new IllegalStateException("Lost");
            })));
            extra = second::render;
            user.settle();
            extra = () -> {};
        }

        assertThat(user.takeLog())
                .singleElement()
                .satisfies(fault -> assertThat(fault.getThrown()).hasMessage("Lost"));
        assertThat(stylesSeen).containsExactly(lightStyle());
    }

    @Test
    void renderingOutsideTheProgramsFrameSaysWhereToDoIt() {
        try (Overlay second = Overlay.guest()) {
            assertThatIllegalStateException()
                    .isThrownBy(second::render)
                    .withMessageContaining("between ImGui.newFrame() and ImGui.render()");
        }
    }

    private static List<String> lightStyle() {
        ImGuiStyle style = new ImGuiStyle();
        try {
            ImGui.styleColorsLight(style);
            return describe(style);
        } finally {
            style.destroy();
        }
    }

    private static List<String> describe(ImGuiStyle style) {
        return Arrays.stream(ImGuiStyle.class.getDeclaredMethods())
                .filter(method -> method.getName().startsWith("get") && method.getParameterCount() == 0)
                .map(getter -> getter.getName() + Arrays.deepToString(new Object[] {read(getter, style)}))
                .sorted()
                .toList();
    }

    private static Object read(Method getter, ImGuiStyle style) {
        try {
            return getter.invoke(style);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(getter.getName(), e);
        }
    }
}
