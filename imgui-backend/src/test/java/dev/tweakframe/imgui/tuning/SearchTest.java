package dev.tweakframe.imgui.tuning;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static dev.tweakframe.spec.Fields.tabs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SearchTest extends Driven {
    static final class Weapon {
        float recoilDamping = 1;
        Object owner;
    }

    static final class Unit {
        final Weapon weapon = new Weapon();
    }

    static final class Army {
        final Map<String, Unit> units = new LinkedHashMap<>();
        final int[] padding = new int[100];
    }

    private final Army army = new Army();

    @BeforeEach
    void muster() {
        for (int i = 0; i < 2000; i++) {
            Unit unit = new Unit();
            unit.weapon.owner = army;
            army.units.put("unit" + i, unit);
        }
    }

    @Test
    void thePaletteJumpsToAFieldThatWasNeverOpened() {
        overlay.inspect("Army", army);
        user.press("Ctrl+P")
                .write("unit1777 recoil")
                .untilShown("units[unit1777].weapon.recoilDamping")
                .screenshot("palette");
        user.press("Enter").frames(10).type("recoilDamping", "4");
        assertThat(army.units.get("unit1777").weapon.recoilDamping).isEqualTo(4);
    }

    @Test
    void thePaletteSaysWhenItLeavesMatchesOut() {
        overlay.inspect("Army", army);
        assertThat(user.press("Ctrl+P")
                        .write("rcld")
                        .untilShown("Only the best 100 matches are shown.")
                        .texts("popup"))
                .contains("units[unit0].weapon.recoilDamping");
    }

    @Test
    void thePaletteRunsMenuItemsAndOpensClosedDialogs() {
        int[] saves = {0};
        overlay.menuBar(menu(
                "File",
                item("Save all", () -> saves[0]++),
                item("Save", () -> saves[0] += 10),
                dialogItem("Sky", Spec.of(tabs(group("Sun", field("Heat", 1)), group("Fog", field("Density", 2)))))));
        user.press("Ctrl+P").write("sav").press("Down").press("Enter");
        assertThat(saves[0]).isOne();
        user.press("Ctrl+P").write("dens").untilShown("Fog.Density").pick("Fog.Density");
        assertThat(user.frames(5).shown("Density")).isEqualTo("2");
    }

    @Test
    void thePaletteFindsTheOverlaysOwnTools() {
        user.press("Ctrl+P").write("hist").press("Enter");
        assertThat(user.windows()).contains("History");
    }

    @Test
    void theFilterShowsMatchesThatCanBeEdited() {
        overlay.inspect("Army", army);
        user.click("padding").click("Filter").write("unit42 recoil").untilShown("units[unit42].weapon.recoilDamping");
        user.type("units[unit42].weapon.recoilDamping", "5").screenshot("filter");
        assertThat(army.units.get("unit42").weapon.recoilDamping).isEqualTo(5);
        assertThat(user.texts("Army")).doesNotContain("padding");
        assertThat(user.click("unit42 recoil", 0).texts("Army")).contains("padding");
    }
}
