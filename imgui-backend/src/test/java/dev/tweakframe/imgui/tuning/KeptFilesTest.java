package dev.tweakframe.imgui.tuning;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Named presets, autosave, reload and the layout. */
class KeptFilesTest extends Driven {
    @TempDir
    Path folder;

    private final Everything world = new Everything();

    private static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String preset(String values) {
        return "{\"format\": 1, \"values\": {\"World\": {" + values + "}}}";
    }

    private void restart() {
        user.close();
        user = new Driver();
        overlay = user.overlay();
    }

    @Test
    void namedPresetsAreSavedLoadedAndDeleted() {
        overlay.presets().folder(folder.resolve("presets"));
        overlay.inspect("World", world);
        user.type("speed", "2").menu("Tools", "Presets");
        assertThat(folder).isEmptyDirectory();
        user.click("Name")
                .write("fast")
                .click("Save")
                .untilShown("Saved 1 value as fast")
                .until(() -> !user.texts("Presets").contains("No presets yet"));
        user.type("speed", "3").type("mass", "4").screenshot("presets");
        user.click("Load").until(() -> world.speed == 2);
        assertThat(world.mass).isEqualTo(1);
        user.click("Save").untilShown("Replace the preset \"fast\"?").click("No");
        user.click("Delete").click("Yes").untilShown("No presets yet");
        assertThat(folder.resolve("presets")).isEmptyDirectory();
    }

    @Test
    void aPresetsNameCannotLeaveItsFolder() {
        overlay.presets().folder(folder.resolve("presets"));
        user.menu("Tools", "Presets").click("Name").write("../out").press("Enter");
        assertThat(user.texts("Error").get(0)).contains("A preset's name");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void twoSetsAreCompared() {
        overlay.inspect("World", world);
        user.type("speed", "2")
                .press("Ctrl+B")
                .type("speed", "3")
                .type("mass", "4")
                .press("Ctrl+B");
        assertThat(List.of(world.speed, world.mass)).containsExactly(2f, 1.0);
        user.press("Ctrl+B");
        assertThat(List.of(world.speed, world.mass)).containsExactly(3f, 4.0);
    }

    @Test
    void autosaveCarriesTweaksToTheNextRun() {
        Path file = folder.resolve("auto.json");
        overlay.presets().autosave(file);
        overlay.inspect("World", world);
        user.type("speed", "2").until(() -> read(file).contains("\"speed\": 2")).type("mass", "3");
        restart();
        Everything next = new Everything();
        overlay.presets().autosave(file);
        overlay.inspect("World", next);
        assertThat(next.state()).isEqualTo(world.state());
    }

    @Test
    void autosaveNeverOverwritesAFileItCannotRead() throws IOException {
        Path file = Files.writeString(folder.resolve("auto.json"), "{ typo");
        overlay.presets().autosave(file);
        overlay.inspect("World", world);
        user.type("speed", "2").untilShown("Nothing is saved until this file is mended or removed.");
        restart();
        assertThat(file).hasContent("{ typo");
        assertThat(takeLog()).singleElement().asString().contains("The last changes were not saved", "auto.json");
    }

    @Test
    void autosaveKeepsWhatWasAddedByHand() throws IOException {
        Path file = Files.writeString(folder.resolve("auto.json"), "{ typo");
        overlay.presets().autosave(file);
        overlay.inspect("World", world);
        user.type("speed", "2").untilShown("Nothing is saved");
        Files.writeString(file, preset("\"mass\": 7"));
        user.until(() -> read(file).contains("\"speed\": 2"));
        assertThat(read(file)).contains("\"mass\": 7");
    }

    @Test
    void aChangedFileIsReloaded() throws IOException {
        Path file = folder.resolve("live.json");
        overlay.presets().reloadOnChange(file);
        overlay.inspect("World", world);
        Files.writeString(file, preset("\"speed\": 2"));
        user.until(() -> world.speed == 2);
        Files.writeString(file, preset("\"speed\": 3.5"));
        user.until(() -> world.speed == 3.5f);
        assertThat(user.press("Ctrl+Z").shown("speed")).isEqualTo("2.000");
    }

    /** The file stays as it is for good: every later release must load all of it. */
    @Test
    void aLayoutOfFormatOneLoadsWhole() throws IOException {
        overlay.presets()
                .rememberLayout(
                        Files.copy(Path.of("src/test/resources/format-1-layout.json"), folder.resolve("layout.json")));
        overlay.menuBar(menu("M", dialogItem("Player", Spec.inspect(world))));
        assertThat(user.frames(3).sight().window("Player")).isEqualTo(new Probe.Area(100, 200, 300, 400));
    }

    @Test
    void theLayoutIsRemembered() {
        Runnable start = () -> {
            overlay.presets().rememberLayout(folder.resolve("layout.json"));
            overlay.menuBar(menu(
                    "M",
                    dialogItem("Opened", Spec.of(field("A", 1))),
                    dialogItem("Closed", Spec.of(field("B", 1))).ticked()));
        };
        start.run();
        user.closeWindow("Closed").menu("M", "Opened").menu("Tools", "History");
        Probe.Area first = user.sight().window("Opened");
        user.drag(new Probe.Area(first.x() + 100, first.y() + 10, 0, 0), 400, 200);
        Probe.Area moved = user.sight().window("Opened");
        restart();
        start.run();
        assertThat(user.frames(2).windows()).containsExactlyInAnyOrder("menu bar", "Opened", "History");
        assertThat(user.sight().window("Opened")).isEqualTo(moved).isNotEqualTo(first);
    }
}
