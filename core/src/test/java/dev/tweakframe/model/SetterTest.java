package dev.tweakframe.model;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;

/** An edit in an auto dialog calls the member's setter. */
class SetterTest extends ModelTestBase {
    record Range(int low, int high) {}

    static final class Point {
        float x;
        float y;
    }

    @SuppressWarnings("UnusedMethod") // called by reflection
    static final class Ship {
        final List<String> calls = new ArrayList<>();
        float mass;
        float volume = 0.5f;
        double angle = 1;
        double fov = 1;
        double rotation = 1;
        double heading = 45;
        float gain = 1;
        float decibels;
        double reach = 2;
        double area = 4;
        long delay = 2000;
        int ignored;
        Range range = new Range(1, 2);
        Vector2f position = new Vector2f();
        final Vector2f size = new Vector2f(1, 1);
        final Point anchor = new Point();
        Point home;

        void setMass(float mass) {
            if (mass <= 0) {
                throw new IllegalArgumentException("mass must be positive");
            }
            calls.add("mass " + this.mass + " to " + mass);
            this.mass = mass;
        }

        private void setVolume(float volume) {
            this.volume = Math.max(0, Math.min(volume, 1));
        }

        void setAngle(double degrees) {
            angle = Math.toRadians(degrees);
            calls.add("angle " + Math.round(degrees));
        }

        void setFov(double degrees) {
            fov = Math.toRadians(Math.max(30, Math.min(degrees, 120)));
        }

        void setRotation(double degrees) {
            requireAngle(degrees);
            rotation = Math.toRadians(degrees);
        }

        void setHeading(double degrees) {
            requireAngle(degrees);
            heading = degrees;
            calls.add("heading " + degrees);
        }

        private static void requireAngle(double degrees) {
            if (degrees < 10 || degrees > 170) {
                throw new IllegalArgumentException("10 to 170 degrees");
            }
        }

        void setGain(float level) {
            gain = (float) Math.pow(10, level / 20);
            decibels = level;
        }

        void setReach(double area) {
            reach = Math.sqrt(area);
            this.area = area;
        }

        void setDelay(long seconds) {
            delay = seconds * 1000;
        }

        void setIgnored(int unused) {}

        void setRange(Range range) {
            this.range = range;
            calls.add(range.toString());
        }

        void setPosition(Vector2f position) {
            if (!position.equals(this.position)) {
                calls.add("moved to " + position.y);
            }
            this.position = position;
        }

        void setSize(float width, float height) {
            size.set(width, height);
            calls.add("size " + width + " " + height);
        }

        void setAnchor(Point point) {
            anchor.x = point.x;
            anchor.y = point.y;
            calls.add("anchor " + point.y);
        }

        void setHome(Point home) {
            this.home = home;
            calls.add(home == null ? "no home" : "home");
        }
    }

    private final Ship ship = new Ship();

    @Test
    void theSetterGetsTheNewValueWhileTheMemberHasTheOld() {
        inspect("Ship", ship);
        assertThat(ship.calls).isEmpty();
        type("mass", "2");
        type("range.high", "5");
        assertThat(ship.calls).containsExactly("mass 0.0 to 2.0", "Range[low=1, high=5]");
    }

    @Test
    void aSetterThatThrowsIsARefusalButCannotStopAnUndo() throws IOException {
        inspect("Ship", ship);
        type("mass", "2");
        assertThat(type("mass", "-1")).isEqualTo("mass must be positive");
        assertThat(load("\"Ship\": {\"mass\": -1}").toString()).contains("mass must be positive");
        assertThat(ship.mass).isEqualTo(2);
        undo();
        assertThat(ship.mass).isZero();
    }

    @Test
    void anEditInsideAVectorCallsTheVectorsSetterAndKeepsItsIdentity() {
        Vector2f shared = ship.position;
        inspect("Ship", ship);
        typePart("position", 1, "3");
        typePart("size", 0, "4");
        type("anchor.y", "5");
        assertThat(ship.calls).containsExactly("moved to 3.0", "size 4.0 1.0", "anchor 5.0");
        assertThat(ship.position).isSameAs(shared).isEqualTo(new Vector2f(0, 3));
        workspace.history().goTo(0);
        assertThat(List.of(ship.position.y, ship.size.x, ship.anchor.y)).containsExactly(0f, 1f, 0f);
    }

    @Test
    void aClampHoldsForADragButNotForAStoredValue() throws IOException {
        inspect("Ship", ship);
        assertThat(drag("volume", 0.9f, 1.1f, 1.5f)).isNull();
        assertThat(ship.volume).isEqualTo(1);
        undo();
        assertThat(ship.volume).isEqualTo(0.5f);
        redo();
        assertThat(ship.volume).isEqualTo(1);
        load("\"Ship\": {\"volume\": 3}");
        assertThat(ship.volume).isEqualTo(3);
    }

    @Test
    void aSetterThatConvertsEndsWithTheValueThatTheUserSees() throws IOException {
        inspect("Ship", ship);
        drag("angle", 1.1);
        ship.calls.clear();
        drag("angle", 1.2, Math.PI / 2);
        assertThat(ship.angle).isEqualTo(Math.PI / 2);
        assertThat(ship.calls).containsExactly("angle 69", "angle 90");
        type("delay", "2500");
        assertThat(ship.delay).isEqualTo(2500);
        workspace.changes().resetAll();
        assertThat(List.of(ship.angle, ship.delay)).containsExactly(1.0, 2000L);
        load("\"Ship\": {\"angle\": 0.123456789}");
        assertThat(ship.angle).isEqualTo(0.123456789);
    }

    @Test
    void aSetterMayBothConvertAndClamp() {
        inspect("Ship", ship);
        drag("fov", 1.1);
        assertThat(ship.fov).isEqualTo(1.1);
        drag("fov", 2.0, 3.0);
        assertThat(ship.fov).isEqualTo(Math.toRadians(120));
    }

    @Test
    void aSetterMayBothConvertAndRefuse() {
        inspect("Ship", ship);
        assertThat(type("rotation", "1.2")).isNull();
        assertThat(type("rotation", "3")).isEqualTo("10 to 170 degrees");
        assertThat(ship.rotation).isEqualTo(1.2);
    }

    @Test
    void aRefusalOfASetterThatDoesNotConvertGivesItNoOtherValue() {
        inspect("Ship", ship);
        assertThat(type("heading", "2")).isEqualTo("10 to 170 degrees");
        assertThat(ship.calls).containsOnly("heading 45.0");
    }

    @Test
    void aSetterThatIsNotLinearIsLastCalledWithWhatLeadsToTheValue() {
        inspect("Ship", ship);
        for (float gain : new float[] {2, 0.1f, 0.5f, 10}) {
            type("gain", String.valueOf(gain));
            assertThat(ship.gain).isEqualTo(gain);
            assertThat((double) ship.decibels).isCloseTo(20 * Math.log10(gain), within(0.001));
        }
    }

    @Test
    void aSearchThatOvershootsDoesNotEndWithAnArgumentThatGivesNaN() {
        inspect("Ship", ship);
        type("reach", "0.1");
        assertThat(ship.reach).isEqualTo(0.1);
        assertThat(ship.area).isBetween(0.0, 0.1);
    }

    @Test
    void aSetterThatDoesNothingIsReported() {
        inspect("Ship", ship);
        assertThat(type("ignored", "1")).isEqualTo("setIgnored left the value as it was");
        assertThat(ship.ignored).isZero();
    }

    @Test
    void theProgramsOwnWritesAndBindingsStayDirect() {
        inspect("Ship", ship).set("mass", -1);
        open("Bound", Spec.of(field("Mass", ship, "mass")));
        type("Mass", "-2");
        assertThat(ship.mass).isEqualTo(-2);
        assertThat(ship.calls).isEmpty();
    }

    @Test
    void aProgramCanTurnSettersOff() {
        open("Ship", Spec.inspect(ship).withoutSetters());
        type("mass", "-3");
        assertThat(ship.mass).isEqualTo(-3);
    }

    @Test
    void aNullMemberGetsANewObjectAndIsClearedAgain() {
        inspect("Ship", ship);
        choose("home", "New Point");
        Point home = ship.home;
        assertThat(home).isNotNull();
        choose("home", "Clear (set to null)");
        assertThat(ship.home).isNull();
        undo();
        assertThat(ship.home).isSameAs(home);
        undo();
        assertThat(ship.calls).containsExactly("home", "no home", "home", "no home");
        assertThat(menu("anchor")).as("a final member").isEmpty();
    }

    sealed interface Shape {
        record Circle(float radius) implements Shape {}

        record Box(Range width) implements Shape {}
    }

    @Test
    void aSealedTypeOffersEachOfItsKinds() {
        class Body {
            Shape shape;
            List<String> tags;
        }
        Body body = new Body();
        inspect("Body", body);
        assertThat(menu("shape")).containsExactly("New Circle", "New Box");
        choose("shape", "New Box");
        choose("tags", "New ArrayList");
        assertThat(body.shape).isEqualTo(new Shape.Box(new Range(0, 0)));
        assertThat(body.tags).isEmpty();
    }

    @Test
    void likelyNativeHandlesAreLockedUntilTheUserUnlocksThem() throws IOException {
        @SuppressWarnings("UnusedVariable") // inspected
        class Renderer {
            long window = 0x7f12_3456_7000L;
            long thing = 0x55d0_1234_5670L;
            int vaoId = 3;
            final int[] textureIds = {1};
            long startedAt = 1_700_000_000_000L;
            long windowWidth = 800;
            int score;
        }
        inspect("R", new Renderer());
        assertThat(Stream.of("window", "thing", "vaoId", "textureIds[0]"))
                .allMatch(path -> row(path).lockReason().contains("native handle"));
        assertThat(Stream.of("startedAt", "windowWidth", "score"))
                .allMatch(path -> row(path).lockReason() == null);
        assertThat(load("\"R\": {\"window\": 8}").toString()).contains("native handle");
        choose("window", "Unlock");
        assertThat(row("window").lockReason()).isNull();
    }
}
