package dev.tweakframe.internal.rewind.layout;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.lang.invoke.MethodHandle;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The state of a {@link Random}: the three fields of its documented serialized form. It calls the class's own
 * serialization methods with streams that only take and give those fields, so no number is drawn and nothing is allocated.
 */
final class RandomContents implements Contents {
    private static final int SEED = 0;
    private static final int SPARE_GAUSSIAN = 2;
    private static final int HAS_SPARE_GAUSSIAN = 4;
    private static final int WORDS = 5;

    private final MethodHandle writeObject;
    private final MethodHandle readObject;
    private final FieldsOut out;
    private final FieldsIn in;

    private RandomContents() throws ReflectiveOperationException, IOException {
        // By reflection, since naming the class draws a compiler warning that cannot be suppressed.
        Class<?> type = Class.forName("sun.reflect.ReflectionFactory");
        Object factory = type.getMethod("getReflectionFactory").invoke(null);
        writeObject = (MethodHandle)
                type.getMethod("writeObjectForSerialization", Class.class).invoke(factory, Random.class);
        readObject = (MethodHandle)
                type.getMethod("readObjectForSerialization", Class.class).invoke(factory, Random.class);
        out = new FieldsOut();
        in = new FieldsIn();
    }

    static LayoutParts parts() {
        try {
            return LayoutParts.of(new RandomContents());
        } catch (ReflectiveOperationException | IOException e) {
            return LayoutParts.gap("a Random can only be read if the module jdk.unsupported is present");
        }
    }

    @Override
    public int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        out.words = buffer.withRoomFor(WORDS);
        try {
            writeObject.invokeExact((Random) target, (ObjectOutputStream) out);
        } catch (Throwable e) {
            throw ObjectLayout.copyFailed(e);
        }
        return WORDS;
    }

    @Override
    public void write(Object target, int[] words, ObjectIds ids) {
        in.words = words;
        try {
            readObject.invokeExact((Random) target, (ObjectInputStream) in);
        } catch (Throwable e) {
            throw ObjectLayout.copyFailed(e);
        }
    }

    @Override
    public long bytesOf(Object target) {
        return MemorySizes.ofInstance(AtomicLong.class);
    }

    private static UnsupportedOperationException unexpected(String field) {
        return new UnsupportedOperationException("The serialized form of Random has an unknown field: " + field);
    }

    /** Takes the fields. Each has a type of its own, so the type tells which it is. */
    private static final class FieldsOut extends ObjectOutputStream {
        int[] words = {};

        private final PutField fields = new PutField() {
            @Override
            public void put(String name, long value) {
                Words.putLong(words, SEED, value);
            }

            @Override
            public void put(String name, double value) {
                Words.putDouble(words, SPARE_GAUSSIAN, value);
            }

            @Override
            public void put(String name, boolean value) {
                Words.putBoolean(words, HAS_SPARE_GAUSSIAN, value);
            }

            @Override
            public void put(String name, byte value) {
                throw unexpected(name);
            }

            @Override
            public void put(String name, char value) {
                throw unexpected(name);
            }

            @Override
            public void put(String name, short value) {
                throw unexpected(name);
            }

            @Override
            public void put(String name, int value) {
                throw unexpected(name);
            }

            @Override
            public void put(String name, float value) {
                throw unexpected(name);
            }

            @Override
            public void put(String name, Object value) {
                throw unexpected(name);
            }

            @Override
            @SuppressWarnings("deprecation") // abstract, so it must be there
            public void write(ObjectOutput unused) {}
        };

        FieldsOut() throws IOException {}

        @Override
        public PutField putFields() {
            return fields;
        }

        @Override
        public void writeFields() {}
    }

    /** Gives the fields back. */
    private static final class FieldsIn extends ObjectInputStream {
        int[] words = {};

        FieldsIn() throws IOException {}

        @Override
        public GetField readFields() {
            return new GetField() {
                @Override
                public long get(String name, long absent) {
                    return Words.getLong(words, SEED);
                }

                @Override
                public double get(String name, double absent) {
                    return Words.getDouble(words, SPARE_GAUSSIAN);
                }

                @Override
                public boolean get(String name, boolean absent) {
                    return Words.getBoolean(words, HAS_SPARE_GAUSSIAN);
                }

                @Override
                public byte get(String name, byte absent) {
                    throw unexpected(name);
                }

                @Override
                public char get(String name, char absent) {
                    throw unexpected(name);
                }

                @Override
                public short get(String name, short absent) {
                    throw unexpected(name);
                }

                @Override
                public int get(String name, int absent) {
                    throw unexpected(name);
                }

                @Override
                public float get(String name, float absent) {
                    throw unexpected(name);
                }

                @Override
                public Object get(String name, Object absent) {
                    throw unexpected(name);
                }

                @Override
                public boolean defaulted(String name) {
                    return false;
                }

                @Override
                public ObjectStreamClass getObjectStreamClass() {
                    return ObjectStreamClass.lookup(Random.class);
                }
            };
        }
    }
}
