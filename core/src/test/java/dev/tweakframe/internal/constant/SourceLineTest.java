package dev.tweakframe.internal.constant;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SourceLineTest {
    private static String label(String line, String number) {
        int start = line.indexOf(number);
        return new SourceLine(line, start, start + number.length()).label();
    }

    @Test
    void aShortLineLosesOnlyItsModifiersAndItsEnd() {
        assertThat(label("private float drag = 0.9f; // air", "0.9f")).isEqualTo("float drag = ‹0.9f›");
    }

    @Test
    void aLongDeclarationKeepsTheNameOfItsVariable() {
        assertThat(label("public static final Vector2 gravity = new Vector2(0, -12);", "-12"))
                .isEqualTo("gravity = new Vector2(0, ‹-12›)");
    }

    @Test
    void aLongLineIsCutBetweenNamesIfItHasSeveral() {
        assertThat(label("velocity.y = HERO_JUMP_VELOCITY * 1.5f;", "1.5f"))
                .isEqualTo("…y = HERO_JUMP_VELOCITY * ‹1.5f›");
        assertThat(label("secondsBetweenTwoShotsOfTheLargestCannon = 4;", "4"))
                .isEqualTo("…eenTwoShotsOfTheLargestCannon = ‹4›");
    }
}
