package io.enginesql.cluster.internal.ship;

import io.enginesql.cluster.internal.wire.StageWork;
import io.enginesql.rdd.EngineException;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Finds the variables that functions typed into JShell can read. JShell keeps each in a static
 * field, which serializing a function leaves behind.
 */
public final class ShellCode {
  private static final Pattern SNIPPET = Pattern.compile("REPL[./]\\$JShell\\$\\d+[A-Z]*");
  private static final String ALL_METHODS = "*";

  private final Set<String> seen = new HashSet<>();
  private final Deque<StageWork.ShellVariable> variables = new ArrayDeque<>();

  public static boolean isShellClass(String name) {
    return name.startsWith("REPL.$JShell$") || name.startsWith("REPL/$JShell$");
  }

  public static boolean isShellLoader(ClassLoader loader) {
    return loader.getClass().getName().startsWith("jdk.jshell.");
  }

  /** Whether a class is the one that JShell wraps around a snippet, and not one that was typed. */
  static boolean isSnippet(String name) {
    return SNIPPET.matcher(name).matches();
  }

  /** Looks at one object of those that are being serialized. */
  public void notice(Object part) {
    if (part instanceof SerializedLambda lambda) {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      follow(loader, lambda.getImplClass(), lambda.getImplMethodName());
    } else if (isShellClass(part.getClass().getName())) {
      follow(part.getClass().getClassLoader(), Type.getInternalName(part.getClass()), ALL_METHODS);
    }
  }

  /** A variable that has not been returned yet, with its present value. */
  public StageWork.@Nullable ShellVariable nextVariable() {
    return variables.poll();
  }

  /** Any method of a typed class may be called through an interface, so all of them count. */
  private void follow(ClassLoader loader, String owner, String method) {
    if (!isShellClass(owner)) {
      return;
    }
    String wanted = isSnippet(owner) ? method : ALL_METHODS;
    if (!seen.add(owner + "#" + wanted)) {
      return;
    }
    ClassReader reader = new ClassReader(ClassFiles.read(loader, owner));
    follow(loader, reader.getSuperName(), ALL_METHODS);
    Arrays.stream(reader.getInterfaces()).forEach(parent -> follow(loader, parent, ALL_METHODS));
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return wanted.equals(ALL_METHODS) || wanted.equals(name) ? new Uses(loader) : null;
          }
        },
        ClassReader.SKIP_DEBUG);
  }

  private final class Uses extends MethodVisitor {
    private final ClassLoader loader;

    Uses(ClassLoader loader) {
      super(Opcodes.ASM9);
      this.loader = loader;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      follow(loader, owner, name);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle target) {
          follow(loader, target.getOwner(), target.getName());
        }
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode != Opcodes.GETSTATIC || !isSnippet(owner) || !seen.add(owner + "." + name)) {
        return;
      }
      try {
        Field field = Class.forName(owner.replace('/', '.'), true, loader).getField(name);
        field.setAccessible(true);
        variables.add(new StageWork.ShellVariable(owner + "." + name, field.get(null)));
      } catch (ReflectiveOperationException e) {
        throw new EngineException("Cannot read the shell's variable " + name + ": " + e, e);
      }
    }
  }
}
