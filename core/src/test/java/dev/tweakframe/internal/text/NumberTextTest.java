package dev.tweakframe.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.internal.fault.Refusal;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @Property(seed = "1")
    void anyDoubleReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        assertThat(Double.valueOf(NumberText.parse(NumberText.exact(value)).toString()))
                .isEqualTo(Double.valueOf(value));
    }

    @Property(seed = "2")
    void whatIsShownIsWithinHalfTheLastDecimal(@ForAll int thousandths, @ForAll @IntRange(max = 17) int decimals) {
        double value = thousandths / 1000.0;
        StringBuilder shown = new StringBuilder();
        NumberText.append(shown, value, decimals);
        BigDecimal read = new BigDecimal(shown.toString());
        assertThat(read.scale()).isEqualTo(decimals);
        assertThat(read.doubleValue()).isCloseTo(value, within(0.5001 * Math.pow(10, -decimals) + Math.ulp(value)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,500|0.5",
                "-1,5|-1.5",
                "1234,567|1234.567",
                "−2|-2",
                "0b101|5",
                "-0x10|-16",
                "7L|7",
                "5.|5",
                "INF|Infinity"
            })
    void typedFormsAreUnderstood(String typed, double value) {
        assertThat(NumberText.parse(typed).doubleValue()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000|ambiguous",
                "-12,345|ambiguous",
                "1.000,5|thousands separators",
                "1 000|thousands separators",
                "''|enter a number",
                "1e|not a number",
                "_1|not a number"
            })
    void refusalsSayWhy(String typed, String reason) {
        assertThatThrownBy(() -> NumberText.parse(typed))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0015, 0.0015",
        "0.0024, 0.0024",
        "0.001, 0.001",
        "0.5, 0.500",
        "-0.0123456789, -0.01235",
        "2.34574563, 2.346",
        "0.99999, 0.99999",
        "1.0004, 1.0004",
        "6.6743e-11, 6.6743e-11",
        "0.00009999999, 1.00e-4",
        "1234e9, 1.234e12",
        "0, 0.000"
    })
    void enoughDigitsAreShownForDoublesAndFloats(double value, String expected) {
        for (double each : new double[] {value, (float) value}) {
            StringBuilder shown = new StringBuilder();
            NumberText.appendSignificant(shown, each, 3, NumberText.digitsToShow(each, 4));
            assertThat(shown).hasToString(expected);
        }
    }

    @Property(seed = "3")
    void anyDoubleIsShownWithFourSignificantDigits(
            @ForAll long bits, @ForAll @IntRange(min = -12, max = 12) int power) {
        for (double value : new double[] {Double.longBitsToDouble(bits), bits / 0x1p63 * Math.pow(10, power)}) {
            StringBuilder shown = new StringBuilder();
            NumberText.append(shown, value, NumberText.AUTOMATIC);
            if (Math.abs(value) >= Double.MIN_NORMAL && Math.abs(value) < 1e308) {
                assertThat(Double.parseDouble(shown.toString())).isCloseTo(value, within(Math.abs(value) * 5.001e-4));
            }
        }
    }
}
