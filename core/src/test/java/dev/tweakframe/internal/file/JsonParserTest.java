package dev.tweakframe.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.internal.fault.Refusal;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonParserTest {
    private static final String BY_HAND = """
            # one
            {'a': [+1, .5, 5., -2E3, NaN, -Infinity, +INF, true, null,], // two
             /* three */ "b\\u00e9": 'it\\'s "so"\\/\\t', "c": {},}
            """;

    @Test
    void takesWhatPeopleWriteByHand() {
        List<Object> numbers = Arrays.asList(
                BigDecimal.ONE,
                new BigDecimal("0.5"),
                new BigDecimal("5"),
                new BigDecimal("-2e3"),
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                true,
                null);
        assertThat(JsonParser.parse(BY_HAND)).isEqualTo(Map.of("a", numbers, "bé", "it's \"so\"/\t", "c", Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {a: 1}            | 2  | expected a name in double quotes
            {“a”: 1}          | 2  | Unexpected character U+201C
            {"a": 1 "b": 2}   | 9  | expected a comma or a closing brace
            [1 2]             | 4  | expected a comma or a closing bracket
            [1,,2]            | 4  | expected a value
            [,]               | 2  | expected a value
            [010]             | 2  | "010" is not a JSON number
            [True]            | 2  | "True" is not a JSON number, true, false or null
            [1e9999999]       | 2  | is not a number
            ["C:\\games"]     | 5  | for a backslash itself, write two
            ["\\u12"]         | 3  | starts no escape
            ["open            | 2  | no closing quote
            [1] /* open       | 5  | never closed
            {} {}             | 4  | there is more after the closing brace
            """)
    void namesWhatIsWrongAndWhere(String text, int column, String cause) {
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            assertThatThrownBy(() -> JsonParser.parse("// x" + lineBreak + text))
                    .isInstanceOf(Refusal.class)
                    .hasMessageStartingWith("line 2, column " + column + ": ")
                    .hasMessageContaining(cause);
        }
    }

    @Test
    void aDamagedTextIsParsedOrRefusedWithItsPlace() {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder(BY_HAND);
            text.setCharAt(random.nextInt(text.length()), BY_HAND.charAt(random.nextInt(text.length())));
            try {
                JsonParser.parse(text.substring(0, round % 2 == 0 ? text.length() : random.nextInt(text.length())));
            } catch (Refusal refusal) {
                assertThat(refusal.reason()).matches("(?s)line \\d+, column \\d+: .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(2500, 4900);
    }

    @Test
    void readsBackAnyStringThatWasWritten(@TempDir Path folder) throws IOException {
        StringBuilder every = new StringBuilder();
        for (int unit = 0; unit <= Character.MAX_VALUE; unit++) {
            every.append((char) unit);
        }
        Map<String, Map<String, Object>> dialogs = Map.of("D", Map.of(every.toString(), every.toString()));
        JsonWriter.write(folder.resolve("a.json"), 1, "values", dialogs);
        assertThat(JsonReader.read(folder.resolve("a.json"), 1, "values")).isEqualTo(dialogs);
    }
}
