package dev.tweakframe.agent.constant.bytecode;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;

/** Reads how many bytes of code each method of a class file has, which ASM's visitors do not tell. */
final class CodeSizes {
    private CodeSizes() {}

    /** The sizes by name and descriptor. The offsets are those of chapter 4 of the JVM specification. */
    static Map<String, Integer> of(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        char[] buffer = new char[reader.getMaxStringLength()];
        Map<String, Integer> sizes = new HashMap<>();
        int at = reader.header + 8 + 2 * reader.readUnsignedShort(reader.header + 6);
        for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
            int members = reader.readUnsignedShort(at);
            at += 2;
            for (; members > 0; members--) {
                String member = reader.readUTF8(at + 2, buffer) + reader.readUTF8(at + 4, buffer);
                int attributes = reader.readUnsignedShort(at + 6);
                at += 8;
                for (; attributes > 0; attributes--) {
                    if (reader.readUTF8(at, buffer).equals("Code")) {
                        sizes.put(member, reader.readInt(at + 10));
                    }
                    at += 6 + reader.readInt(at + 2);
                }
            }
        }
        return sizes;
    }
}
