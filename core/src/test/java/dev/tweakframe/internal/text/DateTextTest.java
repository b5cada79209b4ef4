package dev.tweakframe.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.internal.fault.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2009-05-13",
                " 2009/05/13 ",
                "2009.5.13",
                "13.05.2009",
                "13/5/2009",
                "5/13/2009",
                "13-05-2009",
                "20090513",
                "13 May 2009",
                "13-MAY-2009",
                "May 13, 2009",
                "13th of May 2009",
                "Wed, 13 May 2009",
                "2009 May 13",
                "2009年5月13日",
                "2009-05-13 00:00:00"
            })
    void everySpellingWithOneMeaningIsTaken(String text) {
        assertThat(DateText.date(text)).isEqualTo("2009-05-13");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2009       | has two meanings: write 2009-04-03 for 3 April or 2009-03-04 for 4 March
            3.4.2009         | has two meanings
            13/05/09         | with four digits
            2009/13/05       | not a day of the calendar
            31 April 2009    | not a day of the calendar
            29.02.2009       | 2009 has no 29 February
            Mon 13 May 2009  | is a Wednesday
            """)
    void refusalsSayWhy(String text, String reason) {
        assertThatThrownBy(() -> DateText.date(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theOtherTypesTakeTheSameSpellings() {
        assertThat(DateText.date("04/04/2009")).isEqualTo("2009-04-04");
        assertThat(DateText.date("3 Sept. 2009")).isEqualTo("2009-09-03");
        assertThat(DateText.dateTime("13.05.2009 9:30")).isEqualTo("2009-05-13T09:30:00");
        assertThat(DateText.dateTime("May 13, 2009, 12:05 AM")).isEqualTo("2009-05-13T00:05:00");
        assertThat(DateText.dateTime("Wed, 13 May 2009 14:30:15 GMT")).isEqualTo("2009-05-13T14:30:15Z");
        assertThat(DateText.dateTime("2009/05/13 14:30 +0200")).isEqualTo("2009-05-13T14:30:00+02:00");
        assertThat(DateText.time("2:30 pm")).isEqualTo("14:30:00");
        assertThat(DateText.yearMonth("May 2009")).isEqualTo("2009-05");
        assertThat(DateText.monthDay("13.05.")).isEqualTo("--05-13");
        assertThatThrownBy(() -> DateText.monthDay("3/4")).hasMessageContaining("--04-03 for 3 April or --03-04");
    }

    /** Stored presets hold these forms. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2009-03-04T00:00Z",
                "0001-02-03T04:05:06.007+01:00[Etc/GMT-1]",
                "-0044-03-04T12:00-03:30",
                "+12345-03-04T23:59:59.999999999Z"
            })
    void whatJavaWritesKeepsItsMeaning(String text) {
        ZonedDateTime time = ZonedDateTime.parse(text);
        assertThat(ZonedDateTime.parse(DateText.dateTime(time.toString()))).isEqualTo(time);
        assertThat(Instant.parse(DateText.dateTime(time.toInstant().toString())))
                .isEqualTo(time.toInstant());
        assertThat(LocalDateTime.parse(DateText.dateTime(time.toLocalDateTime().toString())))
                .isEqualTo(time.toLocalDateTime());
        assertThat(LocalDate.parse(DateText.date(time.toLocalDate().toString())))
                .isEqualTo(time.toLocalDate());
        OffsetTime clock = time.toOffsetDateTime().toOffsetTime();
        assertThat(OffsetTime.parse(DateText.time(clock.toString()))).isEqualTo(clock);
        assertThat(DateText.yearMonth(YearMonth.from(time).toString()))
                .isEqualTo(YearMonth.from(time).toString());
        assertThat(DateText.monthDay(MonthDay.from(time).toString()))
                .isEqualTo(MonthDay.from(time).toString());
    }
}
