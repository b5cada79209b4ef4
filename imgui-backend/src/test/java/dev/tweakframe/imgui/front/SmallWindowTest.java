package dev.tweakframe.imgui.front;

import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.menu.MenuItem;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everything can be reached at 320 x 240. */
class SmallWindowTest extends Driven {
    private void assertOnScreen(String screenshot) {
        user.screenshot("small-" + screenshot);
        assertThat(user.windows()).allSatisfy(title -> {
            Area area = user.sight().window(title);
            assertThat(area.x()).as(title).isBetween(0f, 320 - area.width());
            assertThat(area.y()).as(title).isBetween(0f, 240 - area.height());
        });
    }

    @Test
    void menusThatDoNotFitGoUnderMore() {
        List<Integer> ran = new ArrayList<>();
        overlay.menuBar(IntStream.range(0, 12)
                .mapToObj(i -> menu("Menu " + i, item("Run", () -> ran.add(i))))
                .toArray(MenuItem[]::new));
        assertThat(user.texts("menu bar")).doesNotContain("More");
        assertThat(user.resize(320, 240).texts("menu bar"))
                .containsExactly("Menu 0", "Menu 1", "Menu 2", "More", "Tools");
        user.menu("More", "Menu 11");
        assertOnScreen("more");
        user.pick("Run");
        assertThat(ran).containsExactly(11);
    }

    @Test
    void aLongMenuScrollsToItsLastItem() {
        List<Integer> ran = new ArrayList<>();
        overlay.menuBar(menu(
                "Long",
                IntStream.range(0, 40)
                        .mapToObj(i -> item("Item " + i, () -> ran.add(i)))
                        .toArray(MenuItem[]::new)));
        user.resize(320, 240).menu("Long").press("Down").press("Up");
        assertOnScreen("long-menu");
        Area focus = user.sight().focus().orElseThrow();
        assertThat(focus.y()).isBetween(0f, 240 - focus.height());
        user.click(focus);
        assertThat(ran).containsExactly(39);
    }

    @Test
    void everyPopupFits() {
        String[] options = IntStream.range(0, 30)
                .mapToObj(i -> i + " is an option with a name as long as a whole sentence")
                .toArray(String[]::new);
        var dialog = overlay.open(
                "D",
                Spec.of(
                        field("A", 1),
                        field("B", 1),
                        field("Pick", options[0]).options(List.of(options)),
                        field("Tint", 0x336699).color()));
        user.resize(320, 240).click("Pick", 0);
        assertOnScreen("drop-down");
        user.scroll("popup", 99).pick(options[29]);
        assertThat(dialog.get("Pick")).isEqualTo(options[29]);
        user.click("Tint", 0);
        assertOnScreen("picker");
        user.press("Escape").rightClick("B");
        assertOnScreen("row-menu");
        user.press("Escape").press("Ctrl+P");
        assertOnScreen("palette");
        user.press("Escape").menu("Tools");
        assertOnScreen("tools");
    }

    @Test
    void aDialogAsWideAsAnUprightWindowLeavesMostOfTheGameInView() {
        user.resize(400, 800);
        overlay.inspect("Long", new int[100]);
        Area opened = user.frames(5).sight().window("Long");
        assertThat(opened.height()).isBetween(250f, 320f);
        user.press("Tab").press("Escape").press("Shift+Alt+Down", 4);
        assertThat(user.sight().window("Long").height()).isGreaterThan(opened.height() + 80);
    }

    @Test
    void aLongMessageScrolls() {
        user.resize(320, 240);
        String message = "A sentence. ".repeat(80);
        var dismissed = overlay.boxes().blockingError(message);
        float top = user.frames(3).sight().word(null, message).area().y();
        user.press("End");
        user.press("End");
        assertOnScreen("message");
        Area text = user.sight().word(null, message).area();
        assertThat(text.y()).isLessThan(top);
        assertThat(text.y() + text.height())
                .isLessThan(user.sight().word(null, "OK").area().y());
        user.press("Enter");
        assertThat(dismissed).isDone();
    }

    @Test
    void shrinkingForAMomentMovesNothingForGoodAndSavesNothing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("layout.json");
        overlay.presets().rememberLayout(file);
        overlay.inspect("Long", new int[20]);
        overlay.open("Placed", Spec.of(field("A", 1)));
        overlay.open("Moved", Spec.of(field("B", 1)));
        Area first = user.frames(3).sight().window("Moved");
        user.drag(new Area(first.x() + 100, first.y() + 10, 0, 0), 500, 60);
        List<Area> before = List.of("Long", "Placed", "Moved").stream()
                .map(user.sight()::window)
                .toList();
        String moved =
                "[" + (int) before.get(2).x() + ", " + (int) before.get(2).y();
        user.until(() -> read(file).contains(moved));
        String saved = read(file);

        user.resize(320, 240);
        assertOnScreen("shrunk");
        user.moveTo(319, 239).button(0, true).resize(200, 100).button(0, false).resize(1280, 800);

        assertThat(List.of("Long", "Placed", "Moved").stream().map(user.sight()::window))
                .isEqualTo(before);
        user.resize(320, 240);
        overlay.close();
        assertThat(file).hasContent(saved);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException notYet) {
            return "";
        }
    }
}
