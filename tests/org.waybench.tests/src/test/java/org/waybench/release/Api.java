package org.waybench.release;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.EObject;
import org.waybench.Install;

/** The signatures of Java types, as far as a plug-in can depend on them. */
final class Api {
  /** Begins the name of something that a user must supply, such as an abstract method. */
  static final String DUTY = "demands ";

  private Api() {}

  /** The names of all classes that the built product has in the packages. */
  static Set<String> classesIn(Set<String> packages) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path jar : productBundles()) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.endsWith(".class") && name.contains("/"))
            .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
            .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
            .forEach(names::add);
      }
    }
    return names;
  }

  /** Describes those of the classes that exist. The product supplies the graphical bundles. */
  static Facts of(Collection<String> classes) throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : productBundles()) {
      urls.add(jar.toUri().toURL());
    }
    Facts facts = new Facts();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Api.class.getClassLoader())) {
      for (String name : classes) {
        if (loader.getResource(name.replace('.', '/') + ".class") != null) {
          describe(name, Class.forName(name, false, loader), facts);
        }
      }
    }
    return facts;
  }

  static void describe(String subject, Class<?> type, Facts facts) throws IllegalAccessException {
    if (!isVisible(type)) {
      return;
    }
    facts.add(subject, "is", kind(type) + variables(type.getTypeParameters()));
    if (!type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
      facts.add(subject, "can be extended");
    }
    if (type.isRecord()) {
      facts.add(
          subject,
          "components",
          joined(
              Stream.of(type.getRecordComponents())
                  .map(c -> name(c.getGenericType()) + " " + c.getName())));
    }
    if (type.isSealed() && !type.isEnum()) {
      facts.add(
          subject,
          "permits",
          joined(Stream.of(type.getPermittedSubclasses()).map(Api::name).sorted()));
    }
    for (Constructor<?> each : visible(type.getDeclaredConstructors())) {
      facts.add(subject, "new" + parameters(each), modifiers(each) + thrown(each));
    }
    // The nearest declaration comes last and so counts. A member may move to a supertype.
    for (Class<?> owner : List.copyOf(lineage(type)).reversed()) {
      if (owner != type && isVisible(owner)) {
        facts.add(subject, "extends " + name(owner));
      }
      if (owner.getName().startsWith("org.waybench.")) {
        members(subject, owner, facts);
      }
    }
    duties(subject, type, facts);
  }

  private static void members(String subject, Class<?> owner, Facts facts)
      throws IllegalAccessException {
    for (Field field : visible(owner.getDeclaredFields())) {
      facts.add(
          subject,
          field.getName(),
          field.isEnumConstant()
              ? "enum constant"
              : modifiers(field) + name(field.getGenericType()) + constant(field));
    }
    for (Method method : visible(owner.getDeclaredMethods())) {
      if (!signature(method).matches("toString\\(\\)|hashCode\\(\\)|equals\\(Object\\)")) {
        facts.add(
            subject,
            signature(method),
            modifiers(method)
                + variables(method.getTypeParameters())
                + name(method.getGenericReturnType())
                + thrown(method));
      }
    }
  }

  /** Only EMF implements the model's interfaces, so they may gain methods. */
  private static void duties(String subject, Class<?> type, Facts facts) {
    if (!EObject.class.isAssignableFrom(type) && !type.isEnum()) {
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .map(Api::signature)
          .sorted()
          .forEach(signature -> facts.add(subject, DUTY + signature));
    }
  }

  /** A compiler copies a constant into the plug-in. Versions and EMF's counts must grow. */
  private static String constant(Field field) throws IllegalAccessException {
    boolean grows = field.getName().matches("(FORMAT_)?VERSION|.*_(FEATURE|OPERATION)_COUNT");
    boolean simple = field.getType().isPrimitive() || field.getType() == String.class;
    int staticFinal = Modifier.STATIC | Modifier.FINAL;
    if (grows || !simple || (field.getModifiers() & staticFinal) != staticFinal) {
      return "";
    }
    field.setAccessible(true);
    return " " + field.get(null);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum()) {
      return "enum";
    }
    return type.isRecord()
        ? "record"
        : Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  private static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> !List.of(Object.class, Record.class, Enum.class).contains(parent))
        .forEach(parent -> all.addAll(lineage(parent)));
    return all;
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static <T extends Member> List<T> visible(T[] members) {
    return Stream.of(members)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .sorted(Comparator.comparing(Member::getName).thenComparing(Object::toString))
        .toList();
  }

  /** Those that matter to a caller, but for "public". */
  private static String modifiers(Member member) {
    int shown = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL);
    return shown == 0 ? "" : Modifier.toString(shown) + " ";
  }

  private static String signature(Method method) {
    return method.getName() + parameters(method);
  }

  private static String parameters(Executable executable) {
    String list = joined(Stream.of(executable.getGenericParameterTypes()).map(Api::name));
    return "(" + (executable.isVarArgs() ? list.replaceAll("\\[]$", "...") : list) + ")";
  }

  private static String thrown(Executable executable) {
    String list = joined(Stream.of(executable.getExceptionTypes()).map(Api::name).sorted());
    return list.isEmpty() ? "" : " throws " + list;
  }

  private static String variables(TypeVariable<?>[] variables) {
    String list =
        joined(
            Stream.of(variables)
                .map(
                    each ->
                        each + " extends " + joined(Stream.of(each.getBounds()).map(Api::name))));
    return list.isEmpty() ? "" : "<" + list + "> ";
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b(java\\.lang|java\\.util|org\\.waybench)\\.", "");
  }

  private static String joined(Stream<String> words) {
    return words.collect(Collectors.joining(", "));
  }

  private static List<Path> productBundles() throws IOException {
    try (Stream<Path> files = Files.list(Install.built().resolve("plugins"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("org.waybench."))
          .sorted()
          .toList();
    }
  }
}
