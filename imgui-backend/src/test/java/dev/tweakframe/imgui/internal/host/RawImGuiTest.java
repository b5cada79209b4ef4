package dev.tweakframe.imgui.internal.host;

import static dev.tweakframe.spec.Fields.custom;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Picture;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiTableFlags;
import imgui.flag.ImGuiTreeNodeFlags;
import imgui.type.ImString;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A row that the program draws itself. */
class RawImGuiTest extends OnX {
    private final Hero hero = new Hero();
    private Overlay overlay;
    private Runnable row = () -> {};

    static Stream<Named<Runnable>> loose() {
        List<Named<Runnable>> scopes = List.of(
                named("id", () -> ImGui.pushID(1)),
                named("colour", () -> ImGui.pushStyleColor(ImGuiCol.Text, 0xFF0000FF)),
                named("style", () -> ImGui.pushStyleVar(ImGuiStyleVar.Alpha, 0.3f)),
                named("disabled", ImGui::beginDisabled),
                named("group", ImGui::beginGroup),
                named("tree", () -> ImGui.treeNodeEx("Tree", ImGuiTreeNodeFlags.DefaultOpen)),
                named("tabs", () -> {
                    ImGui.beginTabBar("Tabs");
                    ImGui.beginTabItem("Tab");
                }),
                named("table", () -> table(0)),
                named("child", () -> ImGui.beginChild("Child", 200, 60)),
                named("scrolling table", () -> table(ImGuiTableFlags.ScrollY)),
                named("window", () -> ImGui.begin("Window")),
                named("tooltip", ImGui::beginTooltip));
        Runnable all = () -> scopes.forEach(scope -> scope.getPayload().run());
        return Stream.concat(scopes.stream(), Stream.of(named("all, nested", all)));
    }

    private static void table(int flags) {
        if (ImGui.beginTable("Table" + flags, 2, flags, 180, 40)) {
            ImGui.tableNextColumn();
        }
    }

    @Test
    void itsWidgetsAreClickedAndTypedIn() {
        Panel.Spot entry = new Panel.Spot();
        ImString text = new ImString();
        row = () -> {
            ImGui.inputText("Raw entry", text);
            entry.mark();
            ImGui.progressBar(0.4f, 200, 0);
        };
        play(operator -> {
            operator.click(entry.x, entry.y).write("raw").key("Return").click("Flying");

            assertThat(text.get()).isEqualTo("raw");
            assertThat(hero.flying).isTrue();
            assertThat(stage.heard).isEmpty();
            stage.window.picture().save("raw-imgui");
        });
    }

    @ParameterizedTest
    @MethodSource("loose")
    void whateverItLeavesOpenWhenItThrowsIsClosed(Runnable open) {
        play(operator -> {
            Picture before = stage.window.picture();
            row = () -> {
                open.run();
                throw new IllegalStateException("Lost");
            };
            operator.settle();
            assertThat(operator.takeLog())
                    .singleElement()
                    .satisfies(fault -> assertThat(fault.getThrown()).hasMessage("Lost"));

            row = () -> {};
            operator.key("Return");
            overlay.dialog("Raw").orElseThrow().close();
            operator.settle();
            open();
            operator.settle();
            assertThat(stage.window.picture().differences(before)).isZero();
        });
    }

    @ParameterizedTest
    @MethodSource("loose")
    void forgettingToCloseSomethingIsOneFault(Runnable open) {
        row = open;
        play(operator -> {
            assertThat(operator.takeLog())
                    .singleElement()
                    .satisfies(fault -> assertThat(fault.getThrown()).hasMessageContaining("end or pop"));

            operator.key("Return").click("Flying");
            assertThat(hero.flying).isTrue();
        });
    }

    private void play(Consumer<Operator> scenario) {
        try (Operator operator = new Operator(server, this::frame);
                Overlay attached = Overlay.attach(stage.handle)) {
            overlay = attached;
            operator.settle();
            open();
            scenario.accept(operator.settle());
        }
    }

    private void open() {
        overlay.open("Raw", Spec.of(custom(() -> row.run()), field("Flying", hero, "flying")));
    }

    private void frame() {
        stage.frame();
        overlay.render();
    }
}
