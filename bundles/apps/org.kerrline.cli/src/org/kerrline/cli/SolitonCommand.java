package org.kerrline.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.io.FolderKind;
import org.kerrline.library.KerrlineException;
import org.kerrline.reports.Report;
import org.kerrline.reports.SolitonReport;
import org.kerrline.soliton.PeriodicPulse;
import org.kerrline.soliton.SolitonSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline soliton} */
@Command(
        name = "soliton",
        sortOptions = false,
        description = "Finds the pulse that one period of a link's map returns.")
final class SolitonCommand implements Callable<Integer> {
    private static final List<String> FIGURES = List.of("breathing", "orbit", "width", "pulse");

    private final Services services;

    @Option(
            names = "--energy",
            paramLabel = "E",
            description = "Finds the one of this energy, such as \"60 fJ\", whatever the link's source.")
    private @Nullable String energy;

    @Option(names = "--fwhm", paramLabel = "T", description = "Finds the one of this least width, such as \"15 ps\".")
    private @Nullable String fwhm;

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Mixin
    private LinkOptions link = new LinkOptions();

    SolitonCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        Plan plan = link.plan(services.catalog());
        Map<String, String> asked = new HashMap<>();
        Optional.ofNullable(energy).ifPresent(text -> asked.put(SolitonSource.ENERGY.key(), text));
        Optional.ofNullable(fwhm).ifPresent(text -> asked.put(SolitonSource.FWHM.key(), text));
        if (asked.isEmpty() && !SolitonReport.suits(plan)) {
            throw KerrlineException.badInput(
                    link.file() + " launches no managed soliton. Ask for one with --energy or --fwhm.");
        }
        report.require(FolderKind.SOLITON, FIGURES, link);
        Report found = asked.isEmpty() ? SolitonReport.of(plan, ColourMap.MAGMA) : find(plan, asked);
        if (found.figures().isEmpty()) {
            throw KerrlineException.failed(link.file() + ": " + String.join(" ", found.notes()));
        }
        report.deliver(found, FolderKind.SOLITON, link);
        return Exit.DONE;
    }

    private Report find(Plan plan, Map<String, String> asked) {
        try {
            Values values = Values.of(
                    List.of(SolitonSource.ENERGY, SolitonSource.FWHM),
                    asked,
                    plan.grid().units());
            PeriodicPulse pulse = SolitonSource.find(values, plan.line(), plan.grid(), plan.fourier());
            return SolitonReport.of(pulse.period(), pulse.on(pulse.ownGrid()), ColourMap.MAGMA);
        } catch (ParameterException wrong) {
            throw KerrlineException.badInput(link.file() + ": " + wrong.getMessage());
        }
    }
}
