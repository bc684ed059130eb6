package org.kerrline.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.common.command.CompoundCommand;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.StudyDeclarations.OfCorrelation;
import org.kerrline.link.StudyDeclarations.OfDrive;
import org.kerrline.link.model.Correlation;
import org.kerrline.link.model.Drive;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Study;
import org.kerrline.link.model.Variable;

/** An edit after which each path of the link's study leads where it did: span[2] follows its span when another is put before it. */
final class StudyPaths extends CommandWrapper {
    /** Leads nowhere, so the study reports it. */
    private static final String DELETED = "deleted ";

    private final Edits edits;
    private final CompoundCommand repairs = new CompoundCommand();

    /** @param owner a variable or a drive */
    private record Lead(Node owner, String path, Overrides.Place place) {}

    StudyPaths(Command edit, Edits edits) {
        super(edit);
        this.edits = edits;
    }

    @Override
    public void execute() {
        List<Lead> leads = Stream.ofNullable(edits.link().getStudy())
                .flatMap(Nodes::all)
                .filter(node -> node instanceof Variable || node instanceof Drive)
                .flatMap(node -> locate(path(node)).map(place -> new Lead(node, path(node), place)).stream())
                .toList();
        super.execute();
        leads.stream().filter(lead -> path(lead.owner).equals(lead.path)).forEach(this::repair);
        repairs.execute();
    }

    private static String path(Node owner) {
        return Nodes.text(owner, OfDrive.PATH);
    }

    private Optional<Overrides.Place> locate(String path) {
        try {
            return Optional.of(Overrides.locate(edits.link(), path));
        } catch (IllegalArgumentException nowhere) {
            return Optional.empty();
        }
    }

    /** With no number, the path of a deleted node can only lead to one that is added in its place. */
    private void repair(Lead lead) {
        Node node = lead.place.node();
        if (locate(lead.path).filter(place -> place.node() == node).isPresent()) {
            return;
        }
        String path = Overrides.targets(edits.link()).get(node) instanceof String target
                ? target + "." + lead.place.key()
                : lead.path.contains("].") ? DELETED + lead.path : lead.path;
        repairs.appendIfCanExecute(edits.set(lead.owner, OfDrive.PATH.key(), path));
        // A variable with no name goes by its path.
        if (lead.owner instanceof Variable
                && Nodes.name(lead.owner).isEmpty()
                && lead.owner.eContainer() instanceof Study study) {
            for (Correlation correlation : study.getCorrelations()) {
                Stream.of(OfCorrelation.BETWEEN, OfCorrelation.AND)
                        .filter(end -> Nodes.text(correlation, end).equals(lead.path))
                        .forEach(end -> repairs.appendIfCanExecute(edits.set(correlation, end.key(), path)));
            }
        }
    }

    @Override
    public void undo() {
        repairs.undo();
        super.undo();
    }

    @Override
    public void redo() {
        super.redo();
        repairs.redo();
    }
}
