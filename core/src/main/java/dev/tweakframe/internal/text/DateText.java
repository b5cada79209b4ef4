package dev.tweakframe.internal.text;

import dev.tweakframe.internal.fault.Refusal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites dates and times as people spell them into ISO 8601, for the parsers of {@code java.time}. A spelling with two
 * meanings, such as {@code 03/04/2009}, is refused. Text that is not recognised comes back as it is, for that parser to
 * accept or reject.
 */
public final class DateText {
    private static final int MAX_LENGTH = 100;
    private static final Pattern WORD = Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|[\\p{L}&&[^年月日]]+");
    private static final Pattern SEPARATORS = Pattern.compile("(?:[\\s,./年月日]|(?<=.)-)*");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^|T|,?\\s+)(\\d{1,2})(:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?)\\h*(?:([ap])\\.?m\\.?)?\\s*(.*)$");

    private DateText() {}

    /** A date such as {@code 2009/05/13}, {@code 13.05.2009}, {@code May 13, 2009} or {@code 20090513}. */
    public static String date(String text) {
        // A spreadsheet writes a date with the time 00:00.
        String bare = text.strip().replaceFirst("[T ]0?0:00(:00)?$", "");
        List<String> words = words(bare.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        DayOfWeek weekday = words.size() == 4 ? named(words.get(0), DayOfWeek.values(), DateText::names) : null;
        words = weekday == null ? words : words.subList(1, 4);
        LocalDate date = words.size() == 3 ? date(words, bare) : null;
        if (date != null && weekday != null && date.getDayOfWeek() != weekday) {
            throw new Refusal(date + " is a " + date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH));
        }
        return date == null ? bare : date.toString();
    }

    /** A date and a time, and perhaps an offset or a zone. A date alone stands for the start of that day. */
    public static String dateTime(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (text.length() > MAX_LENGTH || !time.find()) {
            return date(text) + "T00:00:00";
        }
        return date(text.strip().substring(0, time.start())) + "T" + time(time);
    }

    /** A time such as {@code 9:30} or {@code 2:30 PM}, and perhaps an offset. */
    public static String time(String text) {
        Matcher time = TIME.matcher(text.strip());
        return text.length() <= MAX_LENGTH && time.matches() ? time(time) : text.strip();
    }

    /** A month of a year, such as {@code 2009/05}, {@code 5.2009} or {@code May 2009}. */
    public static String yearMonth(String text) {
        List<String> words = words(text.strip());
        int year = words.size() != 2 ? -1 : isYear(words.get(0)) ? 0 : isYear(words.get(1)) ? 1 : -1;
        Month month = year < 0 ? null : month(words.get(1 - year));
        return month == null
                ? text.strip()
                : YearMonth.of(Integer.parseInt(words.get(year)), month).toString();
    }

    /** A day of a month, such as {@code 13.05.} or {@code May 13}. */
    public static String monthDay(String text) {
        List<String> words = words(text.strip());
        MonthDay day = words.size() == 2 ? inEitherOrder(words.get(0), words.get(1), text, "-") : null;
        return day == null ? text.strip() : day.toString();
    }

    private static @Nullable LocalDate date(List<String> words, String text) {
        boolean yearFirst = isYear(words.get(0));
        String year = words.get(yearFirst ? 0 : 2);
        if (!isYear(year)) {
            if (year.matches("\\d\\d")) {
                throw new Refusal("write the year of " + Texts.quote(text) + " with four digits");
            }
            return null;
        }
        // After the year, numbers come in the order of ISO 8601 everywhere.
        MonthDay day = yearFirst && words.get(2).matches("\\d+")
                ? monthDay(words.get(1), words.get(2))
                : inEitherOrder(words.get(yearFirst ? 1 : 0), words.get(yearFirst ? 2 : 1), text, year);
        if (day != null && !day.isValidYear(Integer.parseInt(year))) {
            throw new Refusal(year + " has no 29 February");
        }
        if (day == null && words.stream().allMatch(word -> word.matches("\\d+") || month(word) != null)) {
            throw new Refusal(Texts.quote(text) + " is not a day of the calendar");
        }
        return day == null ? null : day.atYear(Integer.parseInt(year));
    }

    private static @Nullable MonthDay inEitherOrder(String first, String second, String text, String year) {
        MonthDay dayFirst = monthDay(second, first);
        MonthDay monthFirst = monthDay(first, second);
        if (dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            throw new Refusal(Texts.quote(text.strip()) + " has two meanings: write " + spell(year, dayFirst) + " or "
                    + spell(year, monthFirst));
        }
        return dayFirst != null ? dayFirst : monthFirst;
    }

    private static String spell(String year, MonthDay day) {
        return year + day.toString().substring(1) + " for " + day.getDayOfMonth() + " "
                + day.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    private static @Nullable MonthDay monthDay(String monthWord, String dayWord) {
        Month month = month(monthWord);
        try {
            return month != null && dayWord.matches("\\d\\d?") ? MonthDay.of(month, Integer.parseInt(dayWord)) : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static @Nullable Month month(String word) {
        if (word.matches("\\d+")) {
            return word.matches("0?[1-9]|1[0-2]") ? Month.of(Integer.parseInt(word)) : null;
        }
        return named(word, Month.values(), DateText::names);
    }

    private static boolean isYear(String word) {
        return word.matches("\\d{4}");
    }

    /** The one value whose name starts with a word of three letters or more, in English or else the user's language. */
    private static <T> @Nullable T named(String word, T[] values, BiFunction<T, Locale, Stream<String>> names) {
        for (Locale language : List.of(Locale.ENGLISH, Locale.getDefault())) {
            List<T> matches = Stream.of(values)
                    .filter(value -> names.apply(value, language)
                            .anyMatch(name -> name.regionMatches(true, 0, word, 0, word.length())))
                    .toList();
            if (word.length() >= 3 && matches.size() == 1) {
                return matches.get(0);
            }
        }
        return null;
    }

    private static Stream<String> names(Month month, Locale language) {
        return Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE).map(style -> month.getDisplayName(style, language));
    }

    private static Stream<String> names(DayOfWeek day, Locale language) {
        return Stream.of(day.getDisplayName(TextStyle.FULL, language));
    }

    /** The numbers and names in a text, or none if anything but separators stands between them. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        if (text.length() <= MAX_LENGTH
                && !text.startsWith("-")
                && SEPARATORS.matcher(WORD.matcher(text).replaceAll(" ")).matches()) {
            WORD.matcher(text)
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .filter(word -> !word.equals("of") && !word.equals("de"))
                    .forEach(words::add);
        }
        return words;
    }

    private static String time(MatchResult time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(3) != null) {
            if (hour < 1 || hour > 12) {
                throw new Refusal("with AM or PM, the hour is from 1 to 12");
            }
            hour = hour % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0);
        }
        String rest = time.group(2).replace(',', '.');
        String zone =
                time.group(4).replaceFirst("(?i)^(UTC|GMT)$", "Z").replaceFirst("^([+-]\\d\\d)(\\d\\d)$", "$1:$2");
        return (hour < 10 ? "0" : "") + hour + rest + (rest.length() == 3 ? ":00" : "") + zone;
    }
}
