package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The short demos, driven with mouse and keys. */
class ScenarioTest extends Driven {
    private <D extends Demo> D run(D demo) {
        user.eachFrame(() -> demo.update(1 / 60.0));
        return demo;
    }

    private long frameShownIn(String window) {
        return user.texts(window).stream()
                .filter(text -> text.startsWith("Frame "))
                .mapToLong(text -> Long.parseLong(text.substring(6)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void control() {
        ControlDemo demo = run(new ControlDemo(overlay));
        assertThat(user.in("Control").shown("Mass")).isEqualTo("2.346");
        user.click("Apply");
        assertThat(demo.dialog.get("Mass")).isEqualTo(2.34574563);

        user.enter("Mass", "9").click("Sugar").click("Lemon").click("Apply");
        assertThat(user.texts("Not applied: Control")).containsExactly("Mass: at most 3.4\nExtras: select at most 2");
        assertThat(frameShownIn("Control")).isLessThan(frameShownIn("Control"));

        user.click("Lemon").enter("Name", "Jug").enter("Name", "Teapot");
        demo.events.clear();
        user.type("Mass", "3");
        assertThat(demo.events)
                .containsExactly(
                        "change Mass", "validate Mass", "validate Extras", "apply Mass", "apply Extras", "handler");

        user.click("Visible")
                .choose("Material", "Iron")
                .click("Large")
                .click("Cups", 2)
                .click("Apply")
                .click("Kettle")
                .click("Say hello");
        assertThat(Stream.of("Visible", "Material", "Size", "Extras").map(demo.dialog::get))
                .containsExactly(false, "Iron", "Large", List.of(true, true, false));
        assertThat(demo.events).endsWith("Kettle boils for 5 cups", "hello");
    }

    @Test
    void managed() {
        ManagedDemo.Teapot teapot = run(new ManagedDemo(overlay)).teapot;
        user.enter("Mass", "3").click("Large").click("Sugar");
        assertThat(teapot.mass).isEqualTo(2.34574563);
        user.click("Apply");
        assertThat(List.of(teapot.mass, teapot.size, teapot.extras[1])).containsExactly(3.0, 2, true);

        user.click("Forbid edits").type("Name", "Jug");
        assertThat(user.shown("Name")).isEqualTo(teapot.name).isEqualTo("Teapot");
        teapot.cups = 77;
        assertThat(user.frame().sight().texts("Managed")).contains("77");
    }

    @Test
    void autoList() {
        AutoListDemo demo = run(new AutoListDemo(overlay));
        assertThat(user.texts("Things"))
                .filteredOn(text -> text.startsWith("["))
                .hasSize(5);
        user.click("[0]")
                .type("[1]", "4")
                .type("[2]", "6")
                .type("[3]", "Assam")
                .click("[4]", 0)
                .in("TeaCup")
                .type("sugars", "0")
                .type("litres", "1");
        assertThat(demo.things).containsExactly(false, 4, 6.0, "Assam", demo.cup);
        assertThat(List.of(demo.cup.sugars, demo.cup.litres)).containsExactly(0, 1.0);
    }

    @Test
    void autoObject() {
        AutoObjectDemo.Table table = run(new AutoObjectDemo(overlay)).table;
        assertThat(user.texts("Table"))
                .contains("seats", "tea", "stool", "host", "chair", "fixed", "loose")
                .noneMatch(text -> text.matches(".*[vV]alues?"));
        user.in("Table").type("seats", "7");
        assertThat(user.in("Seats").shown("Seats")).isEqualTo("7");
        user.type("Seats", "3");
        assertThat(user.in("Table").shown("seats")).isEqualTo("3");

        user.choose("tea", "Oolong")
                .choose("host", "Hare")
                .choose("chair", "Chair [2]")
                .click("loose")
                .type("[0]", "9")
                .click("loose")
                .click("fixed");
        assertThat(List.of(table.tea, table.host.name, table.chair, table.loose.get(0)))
                .containsExactly("Oolong", "Hare", table.chairValues[2], 9);
        assertThat(user.isEditable("[0]")).isFalse();
        assertThat(user.type("seats", "8").texts("Not applied: Table")).containsExactly("seats: at most 7");
    }

    @Test
    void menus() {
        run(new MenuDemo(overlay));
        boolean[] quit = {false};
        overlay.onQuit(() -> quit[0] = true);
        assertThat(user.isTicked("Dialogs", "Item")).isFalse();
        user.menu("Dialogs", "Item").menu("Dialogs", "Properties");
        assertThat(user.isTicked("Dialogs", "Item")).isTrue();

        String first = user.in("Item").shown("Name");
        assertThat(user.click("Next").shown("Name")).isNotEqualTo(first);
        user.in("Properties").click("[1]").type("count", "42");
        assertThat(user.in("Item").shown("Count")).isEqualTo("42");
        user.type("Count", "43");
        assertThat(user.in("Properties").shown("count")).isEqualTo("43");
        assertThat(user.closeWindow("Item").isTicked("Dialogs", "Item")).isFalse();

        user.in(null).menu("Help", "Error");
        assertThat(frameShownIn("menu bar")).isLessThan(frameShownIn("menu bar"));
        user.click("OK").menu("File", "Exit");
        assertThat(quit[0]).isFalse();
        user.click("Yes");
        assertThat(quit[0]).isTrue();
    }
}
