package org.ventcheck.engine.compile;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes compiled rules stoppable, as Java cannot end a thread from outside. Each method and each turn of a loop first
 * calls {@link Watchdog#check}. The call takes and leaves nothing on the stack, so the class's frames stay valid.
 */
final class LoopCheckInjector {
    private static final String WATCHDOG = Watchdog.class.getName().replace('.', '/');

    private LoopCheckInjector() {}

    static byte[] addTo(byte[] classFile) {
        // A class whose initialiser is stopped could never be used again.
        return MethodRewriter.apply(
                classFile, (name, method) -> name.startsWith("<") ? method : new LoopCheckVisitor(method));
    }

    private static final class LoopCheckVisitor extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        private LoopCheckVisitor(MethodVisitor method) {
            super(Opcodes.ASM9, method);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            check();
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (passed.contains(target)) {
                check();
            }
            super.visitJumpInsn(opcode, target);
        }

        private void check() {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, WATCHDOG, "check", "()V", false);
        }
    }
}
