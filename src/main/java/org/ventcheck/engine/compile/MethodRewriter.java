package org.ventcheck.engine.compile;

import java.util.function.BiFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Rewrites the methods of a compiled class. No frame is worked out again, so an edit must leave the stack as it was. */
final class MethodRewriter {
    private MethodRewriter() {}

    /** The edit is given each method's name and its writer, and gives what is to write it. */
    static byte[] apply(byte[] classFile, BiFunction<String, MethodVisitor, MethodVisitor> edit) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                return edit.apply(name, super.visitMethod(access, name, descriptor, signature, exceptions));
            }
        };
        new ClassReader(classFile).accept(methods, 0);
        return writer.toByteArray();
    }
}
