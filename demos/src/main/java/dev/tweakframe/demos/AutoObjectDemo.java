package dev.tweakframe.demos;

import static dev.tweakframe.spec.Fields.field;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** An auto dialog that is shaped by companion members, beside a dialog on one of the same values. */
final class AutoObjectDemo implements Demo {
    static final class Guest {
        final String name;
        int age = 30;

        Guest(String name) {
            this.name = name;
        }
    }

    static final class Chair {
        float height = 0.45f;
    }

    static final class Table {
        static final List<String> tea_values = List.of("Green", "Black", "Oolong");

        int seats = 5;
        int seats_min_value = 3;
        int seats_max_value = 7;
        String tea = "Green";
        Chair stool = new Chair();
        final List<Guest> hostValues = List.of(new Guest("Hatter"), new Guest("Hare"), new Guest("Dormouse"));
        Guest host = hostValues.get(0);
        final Chair[] chairValues = {new Chair(), new Chair(), new Chair()};
        Chair chair = chairValues[0];
        final List<Object> fixed = List.of(1, "two", new Chair());
        final List<Integer> loose = new ArrayList<>(List.of(1, 2, 3));
    }

    final Table table = new Table();

    AutoObjectDemo(Overlay overlay) {
        overlay.open("Table", Spec.inspect(table).staged());
        overlay.open(
                "Seats", Spec.of(field("Seats", table, "seats").range(3, 7)).staged());
    }
}
