package io.enginesql.cluster.internal.ship;

import io.enginesql.cluster.internal.executor.ShellValues;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes JShell's classes read each variable from the running task, which has a copy of its own. */
public final class ShellRewriter {
  private static final String VALUES = Type.getInternalName(ShellValues.class);

  private ShellRewriter() {}

  public static byte[] forExecutors(byte[] original) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor rewriter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Accesses(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(original).accept(rewriter, 0);
    return writer.toByteArray();
  }

  private static final class Accesses extends MethodVisitor {
    Accesses(MethodVisitor target) {
      super(Opcodes.ASM9, target);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (!ShellCode.isSnippet(owner)) {
        super.visitFieldInsn(opcode, owner, name, descriptor);
        return;
      }
      visitLdcInsn(owner + "." + name);
      if (opcode == Opcodes.GETSTATIC) {
        call("read", "(Ljava/lang/String;)Ljava/lang/Object;");
        convertTo(Type.getType(descriptor));
      } else {
        call("refuseAssignment", "(Ljava/lang/String;)V");
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    }

    private void call(String method, String descriptor) {
      visitMethodInsn(Opcodes.INVOKESTATIC, VALUES, method, descriptor, false);
    }

    private void convertTo(Type type) {
      if (type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY) {
        visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
        return;
      }
      String box =
          switch (type.getSort()) {
            case Type.BOOLEAN -> "java/lang/Boolean";
            case Type.CHAR -> "java/lang/Character";
            default -> "java/lang/Number";
          };
      visitTypeInsn(Opcodes.CHECKCAST, box);
      visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, box, type.getClassName() + "Value", "()" + type, false);
    }
  }
}
