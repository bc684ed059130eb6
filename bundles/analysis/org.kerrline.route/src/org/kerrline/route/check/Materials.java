package org.kerrline.route.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kerrline.route.Datasheet;
import org.kerrline.route.PartType;

/** The bill of materials: the parts of a link, in the order in which it first uses them. */
public record Materials(List<Item> items) {
    /** @param unitCost NaN for what is no catalogue part */
    public record Item(String name, String kind, int count, double unitCost) {
        static Item of(PartType part, int count) {
            return new Item(part.name(), part.kind(), count, part.cost());
        }

        public double cost() {
            return count * unitCost;
        }
    }

    static Materials of(List<Item> pieces) {
        Map<List<String>, Item> merged = new LinkedHashMap<>();
        pieces.forEach(piece -> merged.merge(
                List.of(piece.name, piece.kind),
                piece,
                (a, b) -> new Item(a.name, a.kind, a.count + b.count, a.unitCost)));
        return new Materials(List.copyOf(merged.values()));
    }

    /** Of all that has a price. */
    public double cost() {
        return Datasheet.rounded(
                items.stream().mapToDouble(Item::cost).filter(Double::isFinite).sum(), 6);
    }
}
