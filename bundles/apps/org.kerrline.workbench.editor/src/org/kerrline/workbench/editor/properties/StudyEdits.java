package org.kerrline.workbench.editor.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.Edits;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.StudyDeclarations.OfDrive;
import org.kerrline.link.StudyDeclarations.OfMeasure;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.StudyDeclarations.OfVariable;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Correlation;
import org.kerrline.link.model.Drive;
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

    /** The setting itself, and then the same setting of each other tag that has the same value. None if a study cannot vary it. */
    List<Target> alike(Node node, Parameter parameter) {
        return Overrides.targets(edits.link()).entrySet().stream()
                .filter(each -> Tag.of(each.getKey()) == Tag.of(node)
                        && Nodes.typed(each.getKey(), parameter.key()).equals(Nodes.typed(node, parameter.key())))
                .filter(each -> edits.parts().parameters(each.getKey()).stream()
                        .anyMatch(own -> own.key().equals(parameter.key())))
                .filter(_ -> EcoreUtil.isAncestor(edits.link(), node)
                        && !EcoreUtil.isAncestor(
                                Stream.ofNullable(edits.link().getStudy()).toList(), node)
                        && !(node instanceof Study))
                .sorted(Comparator.comparing(each -> each.getKey() != node))
                .map(each -> Target.at(
                        each.getValue() + "." + parameter.key(),
                        edits.link(),
                        edits.catalog().get()))
                .toList();
    }

    /**
     * Adds one variable for some settings, round their value. A study of another kind gives way to one of this kind, which keeps its
     * measures.
     */
    Command vary(StudyPlan.Kind kind, List<Target> targets) {
        Variable variable = variable(targets.getFirst(), kind);
        targets.stream()
                .skip(1)
                .forEach(other ->
                        variable.getDrives().add((Drive) Nodes.create(Tag.DRIVE, OfDrive.PATH.key(), other.path())));
        if (edits.link().getStudy() != null && StudyPlanner.kind(study()) == kind) {
            CompoundCommand all = new CompoundCommand("Vary " + variable.getPath());
            all.appendIfCanExecute(edits.delete(study().getVariables().stream()
                    .filter(old -> variable.getPath().equals(old.getPath()))
                    .toList()));
            all.append(add(study(), variable));
            return all;
        }
        Study study =
                (Study) Nodes.create(Tag.STUDY, OfStudy.KIND.key(), kind.name().toLowerCase(Locale.ROOT));
        study.getVariables().add(variable);
        if (edits.link().getStudy() == null || study().getObservations().isEmpty()) {
            study.getObservations().add(measure(study));
        } else {
            study.getObservations().addAll(EcoreUtil.copyAll(study().getObservations()));
        }
        study.getObservations()
                .forEach(measure -> Tag.MEASURE.description().parameters().stream()
                        .filter(parameter -> !StudyRules.applies(parameter, study))
                        .forEach(parameter -> measure.eUnset(Nodes.attribute(measure, parameter.key()))));
        if (kind == StudyPlan.Kind.OPTIMISE) {
            Observation first = study.getObservations().getFirst();
            first.setGoal(isBetterLow(first) ? "minimise" : "maximise");
        }
        return SetCommand.create(edits.domain(), edits.link(), LinkPackage.Literals.LINK__STUDY, study);
    }

    /** A width, or a figure whose worst channel is its highest. */
    private boolean isBetterLow(Observation measure) {
        return Nodes.text(measure, OfMeasure.METRIC).matches("(?i)fwhm|.*width")
                        && !Nodes.text(measure, OfMeasure.METRIC).matches("(?i).*band.*")
                || edits.parts()
                        .named(measure)
                        .filter(plugin ->
                                plugin instanceof Metric metric && metric.channels() == Metric.Channels.HIGHEST)
                        .isPresent();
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
        List<String> taken = study.getVariables().stream()
                .map(each -> Nodes.text(each, OfVariable.PATH))
                .toList();
        List<String> usual = List.of("power", "peakPower", "energy", "length", "fwhm", "t0");
        return Target.all(edits.link(), catalog).stream()
                .filter(target -> usual.contains(target.parameter().key())
                        && target.present().isPresent()
                        && !taken.contains(target.path()))
                .min(Comparator.comparingInt(
                        target -> usual.indexOf(target.parameter().key())))
                .map(target -> variable(target, StudyPlanner.kind(study)))
                .orElseGet(LinkFactory.eINSTANCE::createVariable);
    }

    private static Variable variable(Target target, StudyPlan.Kind kind) {
        Variable variable = LinkFactory.eINSTANCE.createVariable();
        variable.setPath(target.path());
        try {
            span(variable, target.parameter(), Quantity.parse(target.present().orElse("")), kind);
        } catch (IllegalArgumentException mistyped) {
            // The link's own error is reported, and the range is left to the user.
        }
        return variable;
    }

    /** Half the value to each side, 4 dB for a level and 1% for a wavelength, within what the setting allows. A zero gets one unit. */
    private static void span(Variable variable, Parameter parameter, Quantity present, StudyPlan.Kind kind) {
        Unit unit = present.unit();
        double value = present.number();
        boolean optical = parameter.key().toLowerCase(Locale.ROOT).endsWith("wavelength");
        if (kind == StudyPlan.Kind.TOLERANCE) {
            variable.setDeviation(
                    unit.isLevel()
                            ? "0.5 dB"
                            : value == 0 ? new Quantity(0.1, unit).toString() : optical ? "0.01 %" : "2 %");
            return;
        }
        double reach = unit.isLevel() ? 4 : value == 0 ? 1 : Math.abs(value) / (optical ? 100 : 2);
        boolean whole = parameter.kind() == Parameter.Kind.INTEGER;
        reach = whole ? Math.ceil(reach) : reach;
        Unit declared = parameter.unit(present.hasUnit() ? UnitSystem.PHYSICAL : UnitSystem.NORMALIZED);
        boolean comparable = declared.accepts(unit) && !unit.isLevel();
        double least = comparable ? unit.fromSi(declared.toSi(parameter.range().minimum())) : Double.NEGATIVE_INFINITY;
        double most = comparable ? unit.fromSi(declared.toSi(parameter.range().maximum())) : Double.POSITIVE_INFINITY;
        variable.setFrom(new Quantity(Math.max(least, value - reach), unit).toString());
        variable.setTo(new Quantity(Math.min(most, value + reach), unit).toString());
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
