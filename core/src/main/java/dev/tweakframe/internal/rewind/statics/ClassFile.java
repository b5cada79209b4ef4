package dev.tweakframe.internal.rewind.statics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which fields and methods the code of a class uses, read from its class file (JVM specification, chapter 4). */
final class ClassFile {
    static final int GET_STATIC = 178;
    static final int PUT_STATIC = 179;
    static final int GET_FIELD = 180;
    static final int PUT_FIELD = 181;
    static final int INVOKE_SPECIAL = 183;
    static final int INVOKE_STATIC = 184;
    static final String INITIALIZER = "<clinit>()V";

    private static final int INVOKE_INTERFACE = 185;
    private static final int INCREMENT = 132;
    private static final int TABLE_SWITCH = 170;
    private static final int LOOKUP_SWITCH = 171;
    private static final int WIDE = 196;

    /** The length of each instruction, by its opcode. Those with 0 vary. */
    private static final String INSTRUCTION_LENGTHS = "1".repeat(16) + "23233" + "2".repeat(5) + "1".repeat(28)
            + "2".repeat(5) + "1".repeat(73) + "3" + "1".repeat(20) + "3".repeat(16) + "200" + "1".repeat(6)
            + "3".repeat(7) + "55" + "323" + "1133" + "11" + "043355";

    /**
     * One instruction that uses a field or calls a method.
     *
     * @param owner the name of the class, with dots
     */
    record Use(int opcode, String owner, String name, String descriptor) {}

    private final ByteBuffer bytes;

    /** Where each entry of the constant pool starts, after its tag. */
    private final int[] constants;

    private final Map<String, List<Use>> usesByMethod = new HashMap<>();

    private ClassFile(byte[] file) {
        bytes = ByteBuffer.wrap(file).position(8);
        constants = new int[bytes.getChar()];
        readConstantPool();
        skip(6);
        skip(2 * bytes.getChar());
        readMembers();
        readMembers();
    }

    /** Null if there is no such file, as for a lambda, or if it is not understood. */
    static @Nullable ClassFile of(Class<?> type) {
        try (InputStream in = type.getResourceAsStream('/' + type.getName().replace('.', '/') + ".class")) {
            return in == null ? null : new ClassFile(in.readAllBytes());
        } catch (IOException | RuntimeException unreadable) {
            return null;
        }
    }

    /** The uses in each method that has code, by its name followed by its descriptor. */
    Map<String, List<Use>> usesByMethod() {
        return usesByMethod;
    }

    private void readConstantPool() {
        int index = 1;
        while (index < constants.length) {
            int tag = bytes.get();
            constants[index] = bytes.position();
            skip(
                    switch (tag) {
                        case 1 -> bytes.getChar();
                        case 7, 8, 16, 19, 20 -> 2;
                        case 15 -> 3;
                        case 5, 6 -> 8;
                        default -> 4;
                    });
            // A long or a double takes two places in the pool.
            index += tag == 5 || tag == 6 ? 2 : 1;
        }
    }

    /** Fields and methods have the same form. */
    private void readMembers() {
        for (int members = bytes.getChar(); members > 0; members--) {
            skip(2);
            String signature = text(bytes.getChar()) + text(bytes.getChar());
            for (int attributes = bytes.getChar(); attributes > 0; attributes--) {
                String name = text(bytes.getChar());
                int length = bytes.getInt();
                if (name.equals("Code")) {
                    usesByMethod.put(signature, usesIn(bytes.position() + 8, bytes.getInt(bytes.position() + 4)));
                }
                skip(length);
            }
        }
    }

    private List<Use> usesIn(int code, int length) {
        List<Use> uses = new ArrayList<>();
        for (int at = 0; at < length; at += lengthOf(code, at)) {
            int opcode = Byte.toUnsignedInt(bytes.get(code + at));
            if (opcode >= GET_STATIC && opcode <= INVOKE_INTERFACE) {
                int member = constants[bytes.getChar(code + at + 1)];
                int nameAndType = constants[bytes.getChar(member + 2)];
                uses.add(new Use(
                        opcode,
                        text(bytes.getChar(constants[bytes.getChar(member)])).replace('/', '.'),
                        text(bytes.getChar(nameAndType)),
                        text(bytes.getChar(nameAndType + 2))));
            }
        }
        return uses;
    }

    private int lengthOf(int code, int at) {
        int opcode = Byte.toUnsignedInt(bytes.get(code + at));
        // The operands of a switch start at the next multiple of four.
        int operands = (at + 4) & ~3;
        return switch (opcode) {
            case WIDE -> Byte.toUnsignedInt(bytes.get(code + at + 1)) == INCREMENT ? 6 : 4;
            case LOOKUP_SWITCH -> operands - at + 8 + 8 * bytes.getInt(code + operands + 4);
            case TABLE_SWITCH ->
                operands - at + 16 + 4 * (bytes.getInt(code + operands + 8) - bytes.getInt(code + operands + 4));
            default -> INSTRUCTION_LENGTHS.charAt(opcode) - '0';
        };
    }

    private String text(int constant) {
        int at = constants[constant];
        return new String(bytes.array(), at + 2, bytes.getChar(at), StandardCharsets.UTF_8);
    }

    private void skip(int count) {
        bytes.position(bytes.position() + count);
    }
}
