package example;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.headless.Headless;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the manual's page on extending work, from outside the library's packages. */
class ExtendingTest extends Driven {
    static final class Item {
        int weight = 1;
    }

    static final class Ship {
        final Bag<Item> cargo = new Bag<>();
        float heading;
        float forwardX = 1;

        void recalculate() {
            forwardX = (float) Math.cos(heading);
        }
    }

    private final Ship ship = new Ship();

    private String savedIn(Path folder) throws IOException {
        overlay.presets().save(folder.resolve("p.json"));
        return Files.readString(folder.resolve("p.json"));
    }

    @Test
    void aCollectionOfTheGamesOwnIsAList(@TempDir Path folder) throws IOException {
        overlay.editors().collection(Bag.class, Object.class, bag -> new BagView<>((Bag<?>) bag));
        overlay.inspect("Ship", ship);
        user.click("cargo").click(addButtonOf("cargo")).click("[0]").type("weight", "7");
        assertThat(ship.cargo.get(0).weight).isEqualTo(7);
        assertThat(savedIn(folder)).contains("\"cargo[0].weight\": 7");
        user.press("Ctrl+Z").press("Ctrl+Z");
        assertThat(ship.cargo.count()).isZero();
    }

    private Area addButtonOf(String label) {
        Area openInWindow = user.control(label, 1);
        return new Area(openInWindow.x() - 10, openInWindow.y() + 10, 0, 0);
    }

    private Area rightOfKnob() {
        return new Area(
                user.control("Crew", 0).x() + 42, user.control("Heading", 0).y() + 23, 0, 0);
    }

    @Test
    void aControlOfTheGamesOwnHasUndoPresetsAndJava(@TempDir Path folder) throws IOException {
        Spec spec = Spec.of(field("Heading", ship, "heading").control(new Knob()), field("Crew", 3));
        overlay.open("Ship", spec);
        user.drag(rightOfKnob(), -20, -40).screenshot("knob");
        assertThat(ship.heading).isBetween(1.3f, 1.8f);
        assertThat(savedIn(folder)).contains("\"Heading\": " + ship.heading);
        assertThat(user.menu("Tools", "Changes").click("Copy as Java").clipboard())
                .isEqualTo("ship.heading = " + ship.heading + "f;\n");
        user.press("Ctrl+Z");
        assertThat(ship.heading).as("the whole drag is one entry").isZero();
    }

    @Test
    void aControlOfTheGamesOwnIsStagedAndValidated() {
        overlay.open(
                "Ship",
                Spec.of(field("Heading", ship, "heading").max(2).control(new Knob()), field("Crew", 3))
                        .staged());
        user.drag(rightOfKnob(), -60, -10);
        assertThat(user.click("Apply").texts()).contains("Heading: at most 2");
        user.drag(rightOfKnob(), -20, -40);
        assertThat(ship.heading).isZero();
        user.click("Apply");
        assertThat(ship.heading).isBetween(1.3f, 1.8f);
    }

    @Test
    void aToolHasItsWindowMenuItemShortcutsAndPaletteCommands() {
        List<String> enemies = new ArrayList<>();
        overlay.addTool(new WaveTool(enemies));
        Area window = user.frames(2).menu("Tools", "Waves").sight().window("Waves");
        user.click(new Area(window.x() + 40, window.y() + 38, 0, 0))
                .press("Ctrl+E")
                .screenshot("tool");
        assertThat(enemies).containsExactly("bat", "orc");
        user.press("Ctrl+P").write("clear the").press("Enter");
        assertThat(enemies).isEmpty();
    }

    @Test
    void aToolOrAControlThatThrowsHarmsNothing() {
        overlay.open(
                "Ship",
                Spec.of(
                        field("Heading", ship, "heading").control(area -> {
                            ImGui.beginChild("left open");
                            throw new IllegalStateException("broken control");
                        }),
                        field("Count", 1)));
        overlay.addTool(new Tool() {
                    @Override
                    public String title() {
                        return "100%s ## tool";
                    }

                    @Override
                    public void draw(float x, float y, float width, float height) {
                        throw new IllegalStateException("broken tool");
                    }
                })
                .show();
        assertThat(user.frames(4).texts())
                .contains("IllegalStateException: broken control", "IllegalStateException: broken tool", "Count");
        assertThat(user.windows()).contains("100%s ## tool");
        assertThat(takeLog()).hasSize(2);
    }

    record Position(float x) {}

    record PlayerTag(float speed) {}

    static final class Thing {
        final List<Object> parts = new ArrayList<>();
    }

    @Test
    void anyEntitySystemTakesOneLine() {
        overlay.editors().entity(Thing.class, thing -> thing.parts);
        List<Thing> things = List.of(new Thing(), new Thing());
        things.forEach(thing -> thing.parts.add(new Position(0)));
        things.get(1).parts.add(new PlayerTag(1));
        overlay.inspect("Things", things);
        assertThat(user.frames(2).texts("Things"))
                .containsSubsequence("PlayerTag", "Position, PlayerTag", "#0", "Position");
    }

    @Test
    void anObjectCanAskToHearOfEdits() {
        overlay.editors().afterEdit(Ship.class, (edited, member) -> edited.recalculate());
        overlay.inspect("Ship", ship);
        user.type("heading", "pi");
        assertThat(ship.forwardX).isEqualTo(-1);
    }

    @Test
    void aReleaseBuildLoadsWhatWasTuned(@TempDir Path folder) {
        overlay.inspect("World", ship);
        user.type("heading", "2");
        overlay.presets().save(folder.resolve("tweaks.json"));

        Ship world = new Ship();
        try (Headless tweakframe = new Headless()) {
            tweakframe.inspect("World", world);
            tweakframe.presets().load(folder.resolve("tweaks.json"));
        }
        assertThat(world.heading).isEqualTo(2);
    }
}
