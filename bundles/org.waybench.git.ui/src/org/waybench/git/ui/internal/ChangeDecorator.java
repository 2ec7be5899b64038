package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.waybench.git.repository.internal.Changes;
import org.waybench.git.repository.internal.Checkout;

/** Marks changed files and the folders above them, and names each project's branch. */
public final class ChangeDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
  private static final String MARK = "> ";

  private final Runnable follower =
      () -> fireLabelProviderChanged(new LabelProviderChangedEvent(this));

  public ChangeDecorator() {
    Monitor.INSTANCE.followers().add(follower);
  }

  @Override
  @NonNullByDefault({})
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IResource resource && resource.isAccessible()) {
      Optional<Path> path = Places.of(resource);
      Optional<Checkout> checkout = path.flatMap(Checkout::around);
      if (checkout.isEmpty()) {
        return;
      }
      Optional<Changes> changes = Monitor.INSTANCE.changes(checkout.get());
      if (changes.isPresent()) {
        mark(resource, checkout.get().name(path.get()), changes.get(), decoration);
      } else {
        decoration.addSuffix(" [Git state unknown]");
      }
    }
  }

  @Override
  public void dispose() {
    Monitor.INSTANCE.followers().remove(follower);
    super.dispose();
  }

  private static void mark(IResource resource, String name, Changes changes, IDecoration label) {
    if (changes.files().containsKey(name)) {
      label.addPrefix(MARK);
      label.addSuffix(
          " [" + changes.files().getOrDefault(name, Changes.Kind.MODIFIED).label() + "]");
    } else if (changes.anyUnder(name)) {
      label.addPrefix(MARK);
    }
    if (resource instanceof IProject || name.isEmpty()) {
      label.addSuffix(" [" + changes.branch() + (changes.merging() ? ", merging]" : "]"));
    }
  }
}
