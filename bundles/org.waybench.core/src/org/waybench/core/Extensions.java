package org.waybench.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;

/** Reads what other bundles contribute, so that one faulty contribution harms no other. */
public final class Extensions {
  private Extensions() {}

  /** Why a contribution was left out. */
  public record Problem(String bundle, String message) {}

  /** The contributions to an extension point, the product's own first and then by bundle name. */
  public static List<IConfigurationElement> of(String point) {
    return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
        .sorted(
            Comparator.comparing(Extensions::isAdded)
                .thenComparing(element -> !bundle(element).startsWith("org.waybench."))
                .thenComparing(Extensions::bundle))
        .toList();
  }

  /** Runs the action on each contribution, and returns what went wrong with any of them. */
  public static List<Problem> each(String point, Consumer<IConfigurationElement> action) {
    List<Problem> problems = new ArrayList<>();
    for (IConfigurationElement element : of(point)) {
      try {
        action.accept(element);
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        problems.add(new Problem(bundle(element), describe(e, owner(element))));
      }
    }
    return List.copyOf(problems);
  }

  /** A bundle's contributions to points that do not exist, as after a slip in the point's name. */
  public static List<Problem> strays(String bundle) {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return Stream.ofNullable(Platform.getBundle(bundle))
        .map(ContributorFactoryOSGi::createContributor)
        .flatMap(contributor -> Stream.of(registry.getExtensions(contributor)))
        .map(IExtension::getExtensionPointUniqueIdentifier)
        .filter(point -> registry.getExtensionPoint(point) == null)
        .map(point -> new Problem(bundle, "plugin.xml: there is no extension point " + point + "."))
        .toList();
  }

  /** A failure in words: the message alone if it was written for users. Any other is logged. */
  public static String describe(Throwable failure) {
    return describe(failure, Faults.PRODUCT_OR_PLUGIN);
  }

  /** A file that cannot be read or written is not a bug, so nobody is blamed for it. */
  private static String describe(Throwable failure, String owner) {
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory. Give Java more, as in WAYBENCH_JAVA_OPTIONS=-Xmx4g.";
    }
    return failure instanceof IOException
            || failure instanceof UncheckedIOException
            || failure instanceof CoreException
        ? Faults.sentence(failure) + " " + Faults.log(failure)
        : Faults.report(failure, owner);
  }

  /**
   * Who answers for a contribution, for {@link Faults#report(Throwable, String)}.
   *
   * @since 1.1
   */
  public static String owner(IConfigurationElement element) {
    return !isAdded(element) && bundle(element).startsWith("org.waybench.")
        ? Faults.PRODUCT
        : "the plug-in " + bundle(element);
  }

  /** The symbolic name of the contributing bundle. */
  public static String bundle(IConfigurationElement element) {
    return element.getContributor().getName();
  }

  /** An attribute that must be there. */
  public static String attribute(IConfigurationElement element, String name) {
    String value = element.getAttribute(name);
    if (value == null || value.isBlank()) {
      throw new InputException(
          "plugin.xml: <" + element.getName() + "> lacks the attribute " + name + ".");
    }
    return value;
  }

  /** An instance of the class that the attribute names. */
  public static <T> T create(IConfigurationElement element, String attribute, Class<T> type) {
    try {
      return type.cast(element.createExecutableExtension(attribute));
    } catch (CoreException | ClassCastException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new InputException(
          "plugin.xml: %s cannot be used as a %s: %s"
              .formatted(
                  attribute(element, attribute),
                  type.getSimpleName(),
                  Faults.sentence(cause) + " " + Faults.log(e)));
    }
  }

  /** The file, in the contributing bundle, that the attribute names. */
  public static byte[] file(IConfigurationElement element, String attribute) {
    String path = attribute(element, attribute);
    // On a plain class path, as in unit tests and benchmarks, there are no bundles.
    URL url =
        FrameworkUtil.getBundle(Extensions.class) == null
            ? Extensions.class.getResource("/" + path)
            : ContributorFactoryOSGi.resolve(element.getContributor()).getEntry(path);
    if (url == null) {
      throw new InputException(path + ": the bundle has no such file.");
    }
    try (InputStream in = url.openStream()) {
      return in.readNBytes(UserFiles.MAX_BYTES);
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read: " + UserFiles.cause(e) + ".");
    }
  }

  /** The launcher gives each added bundle a location of this kind, whatever its name is. */
  private static boolean isAdded(IConfigurationElement element) {
    return FrameworkUtil.getBundle(Extensions.class) != null
        && ContributorFactoryOSGi.resolve(element.getContributor())
            .getLocation()
            .startsWith("plugin:");
  }
}
