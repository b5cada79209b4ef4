package dev.tweakframe.imgui.inspect;

import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.inspect.Button;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Dialogs with no spec list: names, sub-dialogs, companions and annotations. */
class AutoDialogTest extends Driven {
    static final class Engine {
        float power = 1;
    }

    static final class Car {
        String name = "Beetle";
        Engine engine = new Engine();
    }

    private final Car car = new Car();

    @Test
    void theTitleIsTheNameMemberOrTheClass() {
        Dialog dialog = overlay.inspect(car);
        overlay.inspect(new Engine());
        overlay.inspect(new Engine());
        assertThat(overlay.inspect(car)).isSameAs(dialog);
        assertThat(user.windows()).containsExactlyInAnyOrder("menu bar", "Beetle", "Engine", "Engine 2");
    }

    @Test
    void aNestedObjectOpensInPlace() {
        Dialog dialog = overlay.inspect(car);
        user.click("engine").type("power", "2");
        assertThat(car.engine.power).isEqualTo(2);
        dialog.set("engine.power", 3);
        assertThat(dialog.get("engine.power")).isEqualTo(3f).isEqualTo(car.engine.power);
        assertThatThrownBy(() -> dialog.get("engine.powr")).hasMessageContaining("Nearest: \"power\"");
    }

    @Test
    void aSubDialogSharesItsParentsHandlerAndClosesWithIt() {
        List<Float> told = new ArrayList<>();
        Dialog dialog = overlay.open("Car", Spec.inspect(car).applyHandler(apply -> told.add(car.engine.power)));
        user.click("engine", 0).click("engine", 0);
        assertThat(user.texts("Engine")).containsOnlyOnce("power");
        user.in("Engine").enter("power", "5");
        assertThat(car.engine.power).isEqualTo(1);
        user.click("Apply");
        assertThat(told).containsExactly(5f);
        dialog.close();
        assertThat(user.windows()).containsExactly("menu bar");
    }

    @Test
    void mapsAndListsAreLabelledByKeyAndIndex() {
        Map<String, Object> map = new TreeMap<>(Map.of("a.b", 1, "list", new ArrayList<>(List.of(2L))));
        Dialog dialog = overlay.inspect("D", map);
        user.type("a.b", "5").click("list").type("[0]", "6");
        assertThat(map).isEqualTo(Map.of("a.b", 5, "list", List.of(6L)));
        assertThat(dialog.get("a.b")).isEqualTo(5);
    }

    static final class Shaped {
        static int xMinValue = 2;
        int x = 3;
        int x_max_value = 4;
        String tea = "a";
        String[] tea_values = {"a", "b"};
        int lonelyMaxValue = 1;
        int _secret;
    }

    @Test
    void companionsShapeAMemberAndAreReadLive() {
        Shaped shaped = new Shaped();
        overlay.inspect("D", shaped);
        assertThat(user.texts("D")).containsExactly("x", "3", "tea", "a", "lonelyMaxValue", "1");
        assertThat(user.type("x", "1").texts()).contains("at least 2");
        assertThat(user.type("x", "5").texts()).contains("at most 4");
        shaped.x_max_value = 5;
        shaped.tea_values = new String[] {"a", "c"};
        user.type("x", "5").choose("tea", "c");
        assertThat(List.of(shaped.x, shaped.tea)).containsExactly(5, "c");
    }

    static final class Garage {
        List<Engine> engineValues = List.of(new Engine(), new Engine());
        Engine engine = engineValues.get(0);
    }

    @Test
    void objectOptionsAreToldApartAndCanBeOpened() {
        Garage garage = new Garage();
        overlay.inspect("D", garage);
        user.choose("engine", "Engine [1]").click("engine", 1).type("power", "9");
        assertThat(garage.engine).isSameAs(garage.engineValues.get(1));
        assertThat(garage.engine.power).isEqualTo(9);
    }

    record Frozen(int count, Engine engine) {}

    static final class Museum {
        final Frozen frozen = new Frozen(1, new Engine());
        final List<Object> list = List.of(2, new Engine());
        final int year = Integer.parseInt("1900");
    }

    @Test
    void whatCannotChangeIsReadOnlyButItsInsidesAreNot() {
        Museum museum = new Museum();
        overlay.inspect("D", museum);
        user.click("frozen")
                .click("engine")
                .type("power", "2")
                .click("engine")
                .click("list")
                .click("[1]")
                .type("power", "3");
        assertThat(List.of("count", "[0]", "year")).noneMatch(user::isEditable);
        assertThat(List.of(museum.frozen.engine.power, ((Engine) museum.list.get(1)).power))
                .containsExactly(2f, 3f);
    }

    static final class Annotated {
        @Tweak(
                min = 0,
                max = 10,
                step = 2.5,
                decimals = 1,
                unit = "m/s",
                label = "Top speed",
                tooltip = "Fast",
                group = "Motion")
        float speed;

        @Tweak(angle = true)
        double lean = Math.PI;

        @Tweak(color = true)
        int tint = 0x010203;

        @Tweak(readOnly = true)
        int presses;

        @Tweak(hidden = true)
        int hidden;

        @Button("Press")
        void press() {
            presses++;
        }
    }

    @Test
    void annotationsShapeRows() {
        Annotated annotated = new Annotated();
        Dialog dialog = overlay.inspect("D", annotated);
        user.drag("Top speed", 60).click("Press");
        assertThat(user.texts("D"))
                .containsExactly(
                        "lean",
                        "180.0",
                        "°",
                        "tint",
                        "1",
                        "2",
                        "3",
                        "presses",
                        "1",
                        "Motion",
                        "Top speed",
                        "2.5",
                        " m/s",
                        "Press");
        assertThat(user.tooltip("Top speed")).isEqualTo("Fast");
        assertThat(user.isEditable("presses")).isFalse();
        assertThat(dialog.get("speed")).isEqualTo(dialog.get("Top speed"));
    }

    record Money(long cents) {}

    static final class Point {
        float u;
        float v;
        float w;
    }

    static final class Shop {
        Money price = new Money(5);
        final Point corner = new Point();
    }

    @Test
    void aProgramGivesItsTypesEditors() {
        overlay.editors()
                .vector(Point.class, "u", "w")
                .register(
                        Money.class,
                        (label, money) -> field(label, money.as(Long.class, Money::cents, Money::new))
                                .unit("ct"));
        Shop shop = new Shop();
        overlay.inspect("D", shop);
        assertThat(user.type("price", "7").type("corner", 1, "2").shown("price"))
                .isEqualTo("7 ct");
        assertThat(List.of(shop.price, shop.corner.w)).containsExactly(new Money(7), 2f);
        assertThatThrownBy(() -> overlay.editors().color(Point.class, "u", "v", "x"))
                .hasMessageContaining("no member \"x\"");
    }

    @Test
    void anEditorMayMakeAGroup() {
        overlay.editors()
                .register(
                        Point.class,
                        (label, point) ->
                                group(label, field("Across", point, "u").max(3)));
        Shop shop = new Shop();
        overlay.inspect("D", shop);
        user.click("corner").type("Across", "2").type("Across", "4");
        assertThat(shop.corner.u).isEqualTo(2);
    }

    @Test
    void pinnedRowsSitTogetherAndFollowTheirPath() {
        overlay.inspect("Car", car);
        Dialog other = overlay.inspect("Other", new int[] {7});
        user.click("engine")
                .context("power", "Pin to favourites")
                .context("[0]", "Pin to favourites")
                .click("engine");
        other.close();
        car.engine = new Engine();
        user.in("Favourites").type("engine.power", "4").screenshot("favourites");
        assertThat(car.engine.power).isEqualTo(4);
        assertThat(user.context("engine.power", "Unpin").texts()).containsExactly("[0]", "7");
    }
}
