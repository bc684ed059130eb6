package org.kerrline.workbench.editor.properties;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.editing.Edits;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.StudyDeclarations.OfVariable;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Correlation;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.LinkPackage;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Observation;
import org.kerrline.link.model.Study;
import org.kerrline.link.model.Variable;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.plan.StudyRules;
import org.kerrline.study.plan.Target;

/** Makes the commands that change a link's study. Each is a single step to undo. */
public record StudyEdits(Edits edits) {
    private Study study() {
        return edits.link().getStudy();
    }

    /** A sweep of the first source's power, against what suits that source. */
    public Command create(Catalog catalog) {
        Study study = LinkFactory.eINSTANCE.createStudy();
        study.getVariables().add(variable(catalog, study));
        study.getObservations().add(measure(study));
        return SetCommand.create(edits.domain(), edits.link(), LinkPackage.Literals.LINK__STUDY, study);
    }

    public Command addVariable(Catalog catalog) {
        return add(study(), variable(catalog, study()));
    }

    public Command addMeasure() {
        return add(study(), measure(study()));
    }

    public Command addDrive(Variable variable) {
        return add(variable, Tag.DRIVE.create());
    }

    public Command addCorrelation() {
        Correlation correlation = LinkFactory.eINSTANCE.createCorrelation();
        correlation.setBetween(StudyPlanner.name(study().getVariables().getFirst()));
        correlation.setAnd(StudyPlanner.name(study().getVariables().getLast()));
        correlation.setCoefficient("0.5");
        return add(study(), correlation);
    }

    private Command add(Node parent, Node child) {
        return AddCommand.create(
                edits.domain(), parent, Tag.of(child).placeIn(parent).orElseThrow(), child);
    }

    /** Sets the study's kind or method, and removes what then means nothing. */
    public Command choose(Parameter key, String text) {
        CompoundCommand all = new CompoundCommand("Set " + key);
        if (!all.appendIfCanExecute(edits.set(study(), key.key(), text))) {
            return all;
        }
        Study changed = EcoreUtil.copy(study());
        changed.eSet(Nodes.attribute(changed, key.key()), text);
        StudyPlan.Kind kind = StudyPlanner.kind(changed);
        Nodes.all(study())
                .forEach(node -> Tag.of(node).description().parameters().stream()
                        .filter(_ -> !(node instanceof Correlation))
                        .filter(parameter -> !StudyRules.applies(parameter, changed)
                                || parameter == OfStudy.RUNS && key == OfStudy.KIND)
                        .forEach(parameter -> all.appendIfCanExecute(edits.set(node, parameter.key(), ""))));
        if (kind != StudyPlan.Kind.TOLERANCE) {
            all.appendIfCanExecute(edits.delete(study().getCorrelations()));
        }
        if (kind == StudyPlan.Kind.ENSEMBLE) {
            all.appendIfCanExecute(edits.delete(study().getVariables()));
        }
        return all;
    }

    /** Of a setting that has a value and is not yet varied, round that value. */
    private Variable variable(Catalog catalog, Study study) {
        Variable variable = LinkFactory.eINSTANCE.createVariable();
        List<String> taken = study.getVariables().stream()
                .map(each -> Nodes.text(each, OfVariable.PATH))
                .toList();
        List<String> usual = List.of("power", "peakPower", "energy", "length", "fwhm", "t0");
        Target.all(edits.link(), catalog).stream()
                .filter(target -> usual.contains(target.parameter().key())
                        && target.present().isPresent()
                        && !taken.contains(target.path()))
                .min(Comparator.comparingInt(
                        target -> usual.indexOf(target.parameter().key())))
                .ifPresent(target -> {
                    variable.setPath(target.path());
                    try {
                        span(variable, Quantity.parse(target.present().orElseThrow()), StudyPlanner.kind(study));
                    } catch (IllegalArgumentException mistyped) {
                        // The link's own error is reported, and the range is left to the user.
                    }
                });
        return variable;
    }

    private static void span(Variable variable, Quantity present, StudyPlan.Kind kind) {
        boolean level = present.unit().isLevel();
        double reach = level ? 4 : present.number() / 2;
        if (kind == StudyPlan.Kind.TOLERANCE) {
            variable.setDeviation(level ? "0.5 dB" : "2 %");
        } else {
            variable.setFrom(new Quantity(present.number() - reach, present.unit()).toString());
            variable.setTo(new Quantity(present.number() + reach, present.unit()).toString());
        }
    }

    private Observation measure(Study study) {
        boolean data = edits.link().getSources().stream().anyMatch(Parts::sendsData);
        List<String> usual = data ? List.of("ber", "osnr") : List.of("fwhm", "rmsBandwidth", "peakPower");
        if (AxisDeclarations.hasAxes(edits.link())) {
            usual = List.of("beamWidth", "peakIntensity");
        }
        Observation measure = LinkFactory.eINSTANCE.createObservation();
        measure.setMetric(usual.get(study.getObservations().size() % usual.size()));
        return measure;
    }
}
