package org.kerrline.editing;

import org.kerrline.link.model.Element;
import org.kerrline.link.model.Sequence;

/** A place in a sequence of elements, before the one at this index. */
public record Slot(Sequence parent, int index) {

    public static Slot before(Element element) {
        Sequence parent = (Sequence) element.eContainer();
        return new Slot(parent, parent.getElements().indexOf(element));
    }

    public static Slot after(Element element) {
        Slot before = before(element);
        return new Slot(before.parent, before.index + 1);
    }

    public static Slot endOf(Sequence parent) {
        return new Slot(parent, parent.getElements().size());
    }

    /** The next place along the schematic, which may be just inside or just outside a map. */
    public Slot next() {
        if (index < parent.getElements().size()) {
            return parent.getElements().get(index) instanceof Sequence map
                    ? new Slot(map, 0)
                    : new Slot(parent, index + 1);
        }
        return parent instanceof Element map ? after(map) : this;
    }

    /** The opposite of {@link #next}. */
    public Slot previous() {
        if (index > 0) {
            return parent.getElements().get(index - 1) instanceof Sequence map
                    ? endOf(map)
                    : new Slot(parent, index - 1);
        }
        return parent instanceof Element map ? before(map) : this;
    }
}
