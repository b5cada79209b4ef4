package dev.tweakframe.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.internal.fault.Refusal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/60          | 0.016666666666666666
            2*pi          | 6.283185307179586
            Math.PI / 2f  | 1.5707963267948966
            0.1+0.2       | 0.3
            1 + 2*3 - 4   | 3
            -(1+2)*-2     | 6
            8/4/2         | 1
            -2^2          | -4
            2^3^2         | 512
            2^-1          | 0.5
            sqrt(2)^2     | 2
            0,5*4         | 2
            1e-3*2        | 0.002
            0xE-1         | 13
            -1e-3         | -0.001
            -inf          | -Infinity
            """)
    void worksOut(String typed, double value) {
        assertThat(Arithmetic.evaluate(typed).doubleValue()).isEqualTo(value);
    }

    @Test
    void aLongKeepsAllItsDigits() {
        assertThat(Arithmetic.evaluate("2^63-1").longValue()).isEqualTo(Long.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/0        | cannot divide by zero
            2*         | expected a number at the end
            (1+2       | expected a closing parenthesis
            2pi        | expected an operator at "pi"
            1,000*2    | ambiguous
            9^9^9      | too large
            sqrt(-1)   | no square root
            1e999999*2 | out of range
            """)
    void refusalsSayWhy(String typed, String reason) {
        assertThatThrownBy(() -> Arithmetic.evaluate(typed))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anyTextGivesANumberOrARefusal() {
        String[] tokens = {
            "0", "1", "9", "400", "1e300", "1e-300", ".", "pi", "sqrt", "(", ")", "+", "-", "*", "/", "^", "^"
        };
        Random random = new Random(1);
        int numbers = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder typed = new StringBuilder();
            random.ints(1 + round % 7, 0, tokens.length).forEach(index -> typed.append(tokens[index]));
            try {
                assertThat(Arithmetic.evaluate(typed.toString()).doubleValue()).isNotNaN();
                numbers++;
            } catch (Refusal refusal) {
                assertThat(refusal.reason()).isNotBlank();
            }
        }
        assertThat(numbers).isGreaterThan(2000);
    }
}
