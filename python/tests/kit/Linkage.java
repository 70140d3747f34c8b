import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.Type;

/**
 * Prints each field and method that FLUID's classes use but the class path lacks, and each abstract
 * method that they leave open. Unlike a run, this also covers the code that is rarely reached.
 */
public class Linkage {
  private static final Set<Integer> MEMBER_TAGS = Set.of(9, 10, 11);

  public static void main(String[] args) throws Exception {
    Set<String> used = new TreeSet<>();
    try (JarFile jar = new JarFile(args[0])) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("fluid/(?!shaded/).*\\.class")) {
          ClassReader file = new ClassReader(jar.getInputStream(entry));
          addMembers(file, used);
          printOpenMethods(load(file.getClassName()));
        }
      }
    }
    used.removeIf(member -> member.matches("(\\[|java/|fluid/shaded/).*"));
    for (String member : used) {
      String[] parts = member.split(" ", 2);
      if (!has(load(parts[0]), parts[1])) {
        System.out.println("missing: " + member);
      }
    }
    System.out.println("checked " + used.size());
  }

  /** Adds "owner name descriptor" for each reference in the constant pool. */
  private static void addMembers(ClassReader file, Set<String> used) {
    char[] buffer = new char[file.getMaxStringLength()];
    for (int i = 1; i < file.getItemCount(); i++) {
      int at = file.getItem(i);
      if (at > 0 && MEMBER_TAGS.contains(file.readByte(at - 1))) {
        int named = file.getItem(file.readUnsignedShort(at + 2));
        String owner = file.readClass(at, buffer);
        used.add(
            String.join(" ", owner, file.readUTF8(named, buffer), file.readUTF8(named + 2, buffer)));
      }
    }
  }

  /** A class cannot be listed if any of its signatures names a class that Spark does not ship. */
  private static boolean has(Class<?> type, String member) {
    try {
      return members(type).anyMatch(member::equals);
    } catch (NoClassDefFoundError unlisted) {
      return hasPublicMethod(type, member.split(" ")[0], member.split(" ")[1]);
    }
  }

  private static boolean hasPublicMethod(Class<?> type, String name, String descriptor) {
    MethodType signature = MethodType.fromMethodDescriptorString(descriptor, type.getClassLoader());
    try {
      try {
        MethodHandles.publicLookup().findVirtual(type, name, signature);
      } catch (IllegalAccessException isStatic) {
        MethodHandles.publicLookup().findStatic(type, name, signature);
      }
      return true;
    } catch (ReflectiveOperationException missing) {
      return false;
    }
  }

  private static Stream<String> members(Class<?> type) {
    Stream<String> constructors =
        Arrays.stream(type.getDeclaredConstructors())
            .map(each -> "<init> " + Type.getConstructorDescriptor(each));
    return Stream.concat(constructors, inherited(type));
  }

  private static Stream<String> inherited(Class<?> type) {
    return Stream.of(
            Arrays.stream(type.getDeclaredMethods())
                .map(each -> each.getName() + " " + Type.getMethodDescriptor(each)),
            Arrays.stream(type.getDeclaredFields())
                .map(each -> each.getName() + " " + Type.getDescriptor(each.getType())),
            Arrays.stream(type.getInterfaces()).flatMap(Linkage::inherited),
            Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass())
                .flatMap(Linkage::inherited))
        .flatMap(members -> members);
  }

  private static void printOpenMethods(Class<?> type) {
    if (!Modifier.isAbstract(type.getModifiers())) {
      for (Executable method : type.getMethods()) {
        if (Modifier.isAbstract(method.getModifiers())) {
          System.out.println("not implemented by " + type.getName() + ": " + method);
        }
      }
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name.replace('/', '.'), false, Linkage.class.getClassLoader());
  }
}
