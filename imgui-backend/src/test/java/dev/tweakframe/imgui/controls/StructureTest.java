package dev.tweakframe.imgui.controls;

import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static dev.tweakframe.spec.Fields.tabs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.awt.Rectangle;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** Groups, tabs, conditions, and where windows go. */
class StructureTest extends Driven {
    @Test
    void groupsFold() {
        overlay.open(
                "D",
                Spec.of(
                        group("Open", field("A", 1)),
                        group("Shut", field("B", 2)).collapsed()));
        assertThat(user.texts("D")).containsExactly("Open", "A", "1", "Shut");
        assertThat(user.click("Open").click("Shut").texts("D")).containsExactly("Open", "Shut", "B", "2");
    }

    @Test
    void tabsShowOneGroupAtATime() {
        Dialog dialog = overlay.open(
                "D", Spec.of(tabs(group("One", field("N", 1)), group("Two", field("N", 2))), field("After", 3)));
        assertThat(user.texts("D")).containsExactly("One", "Two", "N", "1", "After", "3");
        user.click("Two").type("N", "5");
        assertThat(List.of(dialog.get("One.N"), dialog.get("Two.N"))).containsExactly(1, 5);
        assertThatThrownBy(() -> dialog.get("N")).hasMessageContaining("[One.N, Two.N]");
    }

    @Test
    void conditionsEnableAndShow() {
        AtomicBoolean on = new AtomicBoolean();
        int[] clicks = {0};
        overlay.open(
                "D",
                Spec.of(
                        field("On", on),
                        group("G", button("Go", () -> clicks[0]++)).enabledWhen(on::get),
                        field("Extra", 1).shownWhen(on::get)));
        user.frames(2).click(user.sight().word("D", "Go").area());
        assertThat(clicks[0]).isZero();
        assertThat(user.texts()).doesNotContain("Extra");
        user.click("On").click("Go");
        assertThat(clicks[0]).isOne();
        assertThat(user.texts()).contains("Extra");
    }

    @Test
    void aFieldThatIsDisabledDuringAnEditIsNotWritten() {
        AtomicBoolean on = new AtomicBoolean(true);
        Dialog dialog = overlay.open("D", Spec.of(field("N", 1).enabledWhen(on::get)));
        user.click("N", 0).replace("5");
        on.set(false);
        user.frame().press("Enter");
        assertThat(dialog.get("N")).isEqualTo(1);
        assertThat(user.texts()).contains("N: it was disabled, so the edit was dropped");
    }

    @Test
    void aLongLabelIsCutAndWholeInItsTooltip() {
        String label = "A label that is far too long for the column that it has to stand in";
        overlay.open("D", Spec.of(field(label, 1).tooltip("Help"), field("Short", 2)));
        assertThat(user.control(label, 0).x())
                .isEqualTo(user.control("Short", 0).x());
        assertThat(user.tooltip(label)).isEqualTo(label + "\nHelp");
        user.screenshot("tooltip");
    }

    @Test
    void windowsOpenApartBelowTheMenuBar() {
        List<String> titles = IntStream.range(0, 9).mapToObj(i -> "D" + i).toList();
        titles.forEach(title -> overlay.inspect(title, new int[5]));
        user.frames(3);
        List<Rectangle> areas = titles.stream().map(this::bounds).toList();
        Rectangle free = new Rectangle(0, bounds("menu bar").height, 1280, 800 - bounds("menu bar").height);
        assertThat(areas)
                .allMatch(free::contains)
                .allMatch(area -> areas.stream().filter(area::intersects).count() == 1);
    }

    @Test
    void aWindowThatGrowsPushesTheNextOneDown() {
        overlay.inspect("Upper", new int[][] {new int[10]});
        overlay.inspect("Lower", new int[1]);
        assertThat(user.in("Upper").click("[0]").texts()).contains("[9]");
        assertThat(bounds("Lower").getMinY()).isGreaterThan(bounds("Upper").getMaxY());
    }

    @Test
    void aWindowGetsItsSizeBackAfterTheScreenWasTiny() {
        overlay.inspect("D", new int[5]);
        user.frames(3);
        Rectangle before = bounds("D");
        user.resize(1, 1).resize(1280, 800);
        assertThat(bounds("D").getSize()).isEqualTo(before.getSize());
    }

    @Test
    void aWindowOpensWideEnoughForItsLinesAndTabs() {
        overlay.open(
                "Line",
                Spec.of(
                        field("On", true).sameLine(),
                        field("Power", 1.0).sameLine(),
                        field("Tint", new Vector3f(0.25f)).color()));
        overlay.open(
                "Tabs",
                Spec.of(tabs(Stream.of("Atmosphere", "Shadows", "Reflections", "Particles", "Terrain", "Water")
                        .map(name -> group(name, field("N", 1)))
                        .toArray(Field<?>[]::new))));
        assertThat(user.texts("Line")).filteredOn("0.25"::equals).hasSize(3);
        assertThat(user.tooltip("Atmosphere")).as("a tooltip for a cut name").isEmpty();
        user.screenshot("wide");
    }

    private Rectangle bounds(String title) {
        Probe.Area area = user.sight().window(title);
        return new Rectangle((int) area.x(), (int) area.y(), (int) area.width(), (int) area.height());
    }
}
