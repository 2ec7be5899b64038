package org.waybench.ui.internal.editor;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.OptionalGroups;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Entry;
import org.waybench.ui.internal.model.OpenDesign;

/** An element's parameters for the Properties view, with units. Their ids are their names. */
@NonNullByDefault({})
record ElementProperties(OpenDesign design, Element element) implements IPropertySource {
  @Override
  public Object getEditableValue() {
    return Elements.label(element);
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    Set<String> unused = OptionalGroups.unused(List.of(element));
    return Slot.of(element).stream()
        .map(slot -> descriptor(slot, unused.contains(slot.parameter().group())))
        .toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object id) {
    Entry entry = entry(id);
    return entry.shown(entry.slot().text());
  }

  @Override
  public boolean isPropertySet(Object id) {
    Slot slot = entry(id).slot();
    return !slot.text().isEmpty() && !slot.parameter().required();
  }

  @Override
  public void resetPropertyValue(Object id) {
    setPropertyValue(id, "");
  }

  @Override
  public void setPropertyValue(Object id, Object typed) {
    Entry entry = entry(id);
    String label = entry.slot().parameter().label();
    Look.attempt(
        Display.getCurrent().getActiveShell(),
        label,
        () -> design.edit(label, () -> entry.slot().set(entry.read((String) typed, entry.unit()))));
  }

  private Entry entry(Object id) {
    return new Entry(Slot.find(element, (String) id).orElseThrow(), Look.units());
  }

  /** An advanced property is listed only on request. */
  private IPropertyDescriptor descriptor(Slot slot, boolean advanced) {
    Parameter parameter = slot.parameter();
    PropertyDescriptor descriptor =
        design.isReadOnly()
            ? new PropertyDescriptor(parameter.name(), parameter.label())
            : new TextPropertyDescriptor(parameter.name(), parameter.label());
    Entry entry = entry(parameter.name());
    descriptor.setCategory(parameter.group());
    if (advanced) {
      descriptor.setFilterFlags(new String[] {IPropertySheetEntry.FILTER_ID_EXPERT});
    }
    descriptor.setDescription(entry.help().replace('\n', ' '));
    descriptor.setLabelProvider(
        LabelProvider.createTextProvider(
            value ->
                value.equals("") && !parameter.fallback().isEmpty()
                    ? "(" + entry.shown(parameter.fallback()) + ")"
                    : (String) value));
    descriptor.setValidator(
        typed -> {
          try {
            entry.read((String) typed, entry.unit());
            return null;
          } catch (InputException e) {
            return e.getMessage();
          }
        });
    return descriptor;
  }
}
