package org.kerrline.design;

import java.util.List;
import org.kerrline.design.budget.Budget;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;

/**
 * A value that follows from those typed.
 *
 * @param beside the key of the setting that it belongs next to, or empty
 */
public record Derived(String beside, String label, String value) {

    /** For a node of the link that the budget was made from. */
    public static List<Derived> of(Node node, Link link, Budget budget) {
        return new Derivation(link, budget).of(node);
    }
}
