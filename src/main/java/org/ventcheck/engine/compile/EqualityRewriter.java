package org.ventcheck.engine.compile;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Gives {@code ==} and {@code !=} one meaning throughout a rule. In a condition Drools compares values, but a conclusion
 * or a function is Java, which asks whether two amounts or texts are the same object. Each such test becomes a call of
 * {@code Objects.equals}, which takes the same two operands, so the class's frames stay valid.
 */
final class EqualityRewriter {
    private EqualityRewriter() {}

    static byte[] putInto(byte[] classFile) {
        // A declared fact's own equals would call itself.
        return MethodRewriter.apply(
                classFile, (name, method) -> name.equals("equals") ? method : new EqualityVisitor(method));
    }

    private static final class EqualityVisitor extends MethodVisitor {
        private EqualityVisitor(MethodVisitor method) {
            super(Opcodes.ASM9, method);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (opcode != Opcodes.IF_ACMPEQ && opcode != Opcodes.IF_ACMPNE) {
                super.visitJumpInsn(opcode, target);
                return;
            }
            super.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    "java/util/Objects",
                    "equals",
                    "(Ljava/lang/Object;Ljava/lang/Object;)Z",
                    false);
            super.visitJumpInsn(opcode == Opcodes.IF_ACMPEQ ? Opcodes.IFNE : Opcodes.IFEQ, target);
        }
    }
}
