package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Formula;
import dev.tweakframe.agent.constant.model.GameClass;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.agent.constant.model.Operator;
import dev.tweakframe.agent.constant.model.Primitive;
import dev.tweakframe.agent.constant.model.StaticField;
import dev.tweakframe.agent.constant.model.Use;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Turns the records of an analysis into bytes and back. Java's serialization would take several times as long in a JVM that
 * has just started, and a game's serialization filter could forbid it.
 */
final class RecordCodec {
    private static final List<Class<?>> RECORDS = List.of(
            AnalysisCache.Content.class,
            FileAnalysis.class,
            FileAnalysis.Name.class,
            GameClass.class,
            Declaration.class,
            Declaration.Listing.class,
            Declaration.Span.class,
            Use.class,
            StaticField.class,
            Formula.Fixed.class,
            Formula.Reference.class,
            Formula.Cast.class,
            Formula.Unary.class,
            Formula.Binary.class,
            Formula.Conditional.class);
    private static final List<Object> ENUM_CONSTANTS = Stream.of(
                    Primitive.values(), Operator.values(), Obstacle.values(), Declaration.Kind.values())
            .<Object>flatMap(Stream::of)
            .toList();

    private enum Tag {
        NULL,
        NEW_STRING,
        KNOWN_STRING,
        BYTES,
        LIST,
        ENUM,
        RECORD,
        PRIMITIVE
    }

    private static final Tag[] TAGS = Tag.values();
    private static final Primitive[] PRIMITIVES = Primitive.values();

    private RecordCodec() {}

    /** The bytes start with a checksum of the rest. */
    static byte[] encode(Record value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            out.writeLong(0);
            new Encoder(out).write(value);
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
        ByteBuffer all = ByteBuffer.wrap(bytes.toByteArray());
        return all.putLong(0, checksum(all.array())).array();
    }

    static Object decode(byte[] bytes) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < Long.BYTES || in.getLong() != checksum(bytes)) {
            throw new IOException("The checksum is wrong");
        }
        try {
            return Objects.requireNonNull(new Decoder(in).read());
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
        return checksum.getValue();
    }

    private static final class Encoder {
        private final DataOutputStream out;
        private final Map<String, Integer> strings = new HashMap<>();
        private final List<RecordComponent[]> components =
                RECORDS.stream().map(Class::getRecordComponents).toList();

        Encoder(DataOutputStream out) {
            this.out = out;
        }

        void write(@Nullable Object value) throws IOException, ReflectiveOperationException {
            if (value == null) {
                start(Tag.NULL, 0);
            } else if (value instanceof String text) {
                writeString(text);
            } else if (value instanceof byte[] bytes) {
                start(Tag.BYTES, bytes.length);
                out.write(bytes);
            } else if (value instanceof List<?> list) {
                start(Tag.LIST, list.size());
                for (Object element : list) {
                    write(element);
                }
            } else if (value instanceof Enum) {
                start(Tag.ENUM, ENUM_CONSTANTS.indexOf(value));
            } else if (value instanceof Record) {
                int type = RECORDS.indexOf(value.getClass());
                start(Tag.RECORD, type);
                for (RecordComponent component : components.get(type)) {
                    write(component.getAccessor().invoke(value));
                }
            } else {
                Primitive type = Primitive.of(value);
                start(Tag.PRIMITIVE, List.of(PRIMITIVES).indexOf(type));
                writeNumber(
                        type.isFloating()
                                ? Double.doubleToLongBits(((Number) value).doubleValue())
                                : value instanceof Boolean truth ? (truth ? 1 : 0) : (Long) Primitive.LONG.cast(value));
            }
        }

        private void writeString(String text) throws IOException {
            Integer known = strings.putIfAbsent(text, strings.size());
            if (known != null) {
                start(Tag.KNOWN_STRING, known);
            } else {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                start(Tag.NEW_STRING, bytes.length);
                out.write(bytes);
            }
        }

        private void start(Tag tag, int argument) throws IOException {
            writeNumber((long) argument * TAGS.length + List.of(TAGS).indexOf(tag));
        }

        /** Seven bits to a byte, the lowest first. The high bit says that more follow. */
        private void writeNumber(long number) throws IOException {
            long rest = number;
            for (; rest >>> 7 != 0; rest >>>= 7) {
                out.writeByte((int) rest | 0x80);
            }
            out.writeByte((int) rest);
        }
    }

    private static final class Decoder {
        private final ByteBuffer in;
        private final List<String> strings = new ArrayList<>();
        private final List<Constructor<?>> constructors = RECORDS.stream()
                .<Constructor<?>>map(type -> type.getConstructors()[0])
                .toList();

        Decoder(ByteBuffer in) {
            this.in = in;
        }

        @Nullable
        Object read() throws ReflectiveOperationException {
            long start = readNumber();
            int argument = (int) (start / TAGS.length);
            return switch (TAGS[(int) (start % TAGS.length)]) {
                case NULL -> null;
                case NEW_STRING -> {
                    strings.add(new String(readBytes(argument), StandardCharsets.UTF_8));
                    yield strings.get(strings.size() - 1);
                }
                case KNOWN_STRING -> strings.get(argument);
                case BYTES -> readBytes(argument);
                case LIST -> List.of(readAll(argument));
                case ENUM -> ENUM_CONSTANTS.get(argument);
                case RECORD ->
                    constructors
                            .get(argument)
                            .newInstance(readAll(constructors.get(argument).getParameterCount()));
                case PRIMITIVE ->
                    PRIMITIVES[argument].isFloating()
                            ? PRIMITIVES[argument].cast(Double.longBitsToDouble(readNumber()))
                            : PRIMITIVES[argument].cast(readNumber());
            };
        }

        private @Nullable Object[] readAll(int count) throws ReflectiveOperationException {
            @Nullable Object[] values = new Object[count];
            for (int i = 0; i < count; i++) {
                values[i] = read();
            }
            return values;
        }

        private byte[] readBytes(int count) {
            byte[] bytes = new byte[count];
            in.get(bytes);
            return bytes;
        }

        private long readNumber() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = in.get();
                number |= (long) (next & 0x7F) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }
    }
}
