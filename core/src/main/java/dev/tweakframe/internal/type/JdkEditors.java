package dev.tweakframe.internal.type;

import dev.tweakframe.Binding;
import dev.tweakframe.inspect.Editor;
import dev.tweakframe.inspect.Editors;
import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.ReferentSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.DateText;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.value.NumberType;
import dev.tweakframe.spec.Bindings;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Fields;
import java.io.File;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Date;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Editors for the JDK's value types, whose fields the module system closes. */
final class JdkEditors {
    private final Editors editors;

    private JdkEditors(Editors editors) {
        this.editors = editors;
    }

    static void registerWith(Editors editors) {
        JdkEditors jdk = new JdkEditors(editors);
        jdk.addTexts();
        jdk.addTimes();
        jdk.addHolders();
    }

    @SuppressWarnings("JavaUtilDate") // programs have them
    private void addTexts() {
        text(BigDecimal.class, text -> finite(NumberText.parse(text)));
        text(BigInteger.class, text -> whole(finite(NumberText.parse(text))));
        text(UUID.class, UUID::fromString);
        text(URI.class, URI::create);
        text(File.class, File::new);
        add(
                Pattern.class,
                (label, value) -> Fields.field(
                        label,
                        value.as(
                                String.class,
                                Pattern::pattern,
                                text -> Pattern.compile(text, value.get().flags()))));
        text(Charset.class, Charset::forName);
        add(
                Locale.class,
                (label, value) ->
                        Fields.field(label, value.as(String.class, Locale::toLanguageTag, JdkEditors::locale)));
        add(
                Path.class,
                (label, value) -> Fields.field(
                        label,
                        value.as(
                                String.class,
                                Path::toString,
                                text -> value.get().getFileSystem().getPath(text))));
        add(StringBuilder.class, JdkEditors::builder);
        add(
                Date.class,
                (label, value) -> Fields.field(
                                label,
                                Bindings.ofLong(
                                        () -> value.get().getTime(),
                                        time -> value.get().setTime(time)))
                        .unit("ms"));
    }

    private void addTimes() {
        text(Instant.class, text -> Instant.parse(DateText.dateTime(text)));
        text(Duration.class, Duration::parse);
        text(Period.class, Period::parse);
        text(LocalDate.class, text -> LocalDate.parse(DateText.date(text)));
        text(LocalTime.class, text -> LocalTime.parse(DateText.time(text)));
        text(LocalDateTime.class, text -> LocalDateTime.parse(DateText.dateTime(text)));
        text(OffsetTime.class, text -> OffsetTime.parse(DateText.time(text)));
        text(OffsetDateTime.class, text -> OffsetDateTime.parse(DateText.dateTime(text)));
        text(ZonedDateTime.class, text -> ZonedDateTime.parse(DateText.dateTime(text)));
        text(Year.class, Year::parse);
        text(YearMonth.class, text -> YearMonth.parse(DateText.yearMonth(text)));
        text(MonthDay.class, text -> MonthDay.parse(DateText.monthDay(text)));
        text(ZoneId.class, ZoneId::of);
    }

    private void addHolders() {
        add(
                AtomicBoolean.class,
                (label, value) -> Fields.field(
                        label,
                        Bindings.ofBoolean(
                                () -> value.get().get(), flag -> value.get().set(flag))));
        add(
                AtomicInteger.class,
                (label, value) -> Fields.field(
                        label,
                        Bindings.ofInt(
                                () -> value.get().get(), number -> value.get().set(number))));
        add(
                AtomicLong.class,
                (label, value) -> Fields.field(
                        label,
                        Bindings.ofLong(
                                () -> value.get().get(), number -> value.get().set(number))));
        add(
                LongAdder.class,
                (label, value) ->
                        Fields.field(label, Bindings.ofLong(() -> value.get().sum(), null)));
        add(
                DoubleAdder.class,
                (label, value) ->
                        Fields.field(label, Bindings.ofDouble(() -> value.get().sum(), null)));
        addGeneric(AtomicReference.class, (label, slot) -> Fields.field(label, new ReferentSlot(slot)));
        add(
                OptionalInt.class,
                (label, value) -> Fields.field(label, value.as(Integer.class, JdkEditors::contentOf, OptionalInt::of)));
        add(
                OptionalLong.class,
                (label, value) -> Fields.field(label, value.as(Long.class, JdkEditors::contentOf, OptionalLong::of)));
        add(
                OptionalDouble.class,
                (label, value) ->
                        Fields.field(label, value.as(Double.class, JdkEditors::contentOf, OptionalDouble::of)));
        addGeneric(Optional.class, JdkEditors::optional);
        addGeneric(EnumSet.class, JdkEditors::flags);
    }

    private void addGeneric(Class<?> type, BiFunction<String, Slot, Field<?>> editor) {
        add(Types.<Class<Object>>cast(type), (label, value) -> editor.apply(label, Slot.of(value)));
    }

    private <T> void add(Class<T> type, Editor<T> editor) {
        editors.register(type, editor);
    }

    private <T> void text(Class<T> type, Function<String, T> parser) {
        add(
                type,
                (label, value) -> Fields.field(
                        label, value.as(String.class, Object::toString, text -> parse(text, parser, value))));
    }

    private static <T> T parse(String text, Function<String, T> parser, Binding<T> present) {
        try {
            return parser.apply(text);
        } catch (DateTimeParseException e) {
            // With no cause it is the form that is wrong, and the message gives only an index.
            throw e.getCause() != null
                    ? e
                    : new Refusal("write it like " + present.get() + ", not " + Texts.quote(text));
        }
    }

    private static Locale locale(String tag) {
        return new Locale.Builder()
                .setLanguageTag(tag.strip().replace('_', '-'))
                .build();
    }

    private static BigDecimal finite(Number number) {
        if (number instanceof Double special && !Double.isFinite(special)) {
            throw new Refusal("must be finite");
        }
        return NumberType.decimal(number);
    }

    private static BigInteger whole(BigDecimal number) {
        if (number.stripTrailingZeros().scale() > 0 || number.scale() < -10_000) {
            throw new Refusal("must be a whole number of at most 10000 digits");
        }
        return number.signum() == 0 ? BigInteger.ZERO : number.toBigInteger();
    }

    private static @Nullable Integer contentOf(OptionalInt optional) {
        return optional.isPresent() ? optional.getAsInt() : null;
    }

    private static @Nullable Long contentOf(OptionalLong optional) {
        return optional.isPresent() ? optional.getAsLong() : null;
    }

    private static @Nullable Double contentOf(OptionalDouble optional) {
        return optional.isPresent() ? optional.getAsDouble() : null;
    }

    private static Field<?> builder(String label, Binding<StringBuilder> value) {
        AtomicReference<String> last = new AtomicReference<>("");
        UnaryOperator<String> current =
                known -> known.contentEquals(value.get()) ? known : value.get().toString();
        return Fields.field(
                label,
                Bindings.ofObject(
                        String.class,
                        () -> last.updateAndGet(current),
                        text -> value.get().replace(0, value.get().length(), text)));
    }

    private static Field<?> optional(String label, Slot slot) {
        Type content = Types.argument(slot.genericType(), 0);
        return Fields.field(
                label,
                new ConvertedSlot(slot, content, held -> Types.cast(((Optional<?>) held).orElse(null)), Optional::of));
    }

    private static <E extends Enum<E>> Field<?> flags(String label, Slot slot) {
        EnumSet<E> set = Types.cast(slot.get());
        EnumSet<E> all = EnumSet.complementOf(set);
        all.addAll(set);
        return all.isEmpty() ? Fields.text(label) : Fields.field(label, slot).options(all);
    }
}
