package org.kerrline.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.History;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Planner;
import org.kerrline.tests.Links;

/** A designed map is checked by the budget of the link that it is put into. */
class MapDesignerTest {
    private static final String LINK = physical(64, "1 ns", "<cw power='2 dBm'/><attenuator loss='1 dB'/>");

    private static Link link() throws IOException {
        return LinkResource.read(new ByteArrayInputStream(LINK.getBytes(StandardCharsets.UTF_8)), Path.of("a.link"))
                .link();
    }

    private static Fragment design(Link link, String settings) {
        Map<String, String> texts = new HashMap<>(Map.of("line", "SSMF", "compensator", "DCF"));
        Arrays.stream(settings.split(";")).map(pair -> pair.split("=")).forEach(pair -> texts.put(pair[0], pair[1]));
        Values values = Values.of(MapDesigner.PARAMETERS, texts, UnitSystem.PHYSICAL);
        MapDesigner.Design design = MapDesigner.design(values, MapDesigner.fibersFor(link, List.of()), link, catalog());
        return new Fragment(List.copyOf(design.elements()), design.fibers());
    }

    @ParameterizedTest
    @CsvSource({
        "10, -400, 60, 100",
        "10, 0, 0, 0",
        "1, 0, 0, 250",
        "5, 300, -50, 3000",
        "4, 0, 1336, 0",
        "3, -200, 40, -80"
    })
    void theMapHasTheDispersionsAskedForAndNoNetGain(int spans, double pre, double residual, double last)
            throws IOException {
        Link link = link();
        History history = new History(link, Links::catalog, () -> {});
        history.execute(history.edits()
                .layOut(
                        design(
                                link,
                                "spans=" + spans + ";pre=" + pre + " ps/nm;residual=" + residual + " ps/nm;final="
                                        + last + " ps/nm"),
                        true));
        Plan plan = Planner.plan(link, Path.of("a.link"), catalog()).plan().orElseThrow();
        Budget budget = Budget.of(plan);
        LightAccount account = budget.account();
        List<Reading> launches = new ArrayList<>();
        plan.line().walk(stage -> {
            if (stage.length() == 80e3) {
                launches.add(account.reading());
            }
            account.pass(stage);
            return true;
        });
        assertEquals(spans, launches.size());
        for (int k = 0; k < spans; k++) {
            assertEquals(
                    pre + k * residual, 1e3 * budget.dispersion(launches.get(k).gdd(), 0), 0.06 * (k + 1));
            assertEquals(2, launches.get(k).dBm(), 1e-8);
        }
        assertEquals(last, 1e3 * budget.dispersion(budget.end().gdd(), 0), 0.06 * (spans + 1));
        assertEquals(2, budget.end().dBm(), 1e-8);
    }

    @Test
    void theCompensatingFiberCarriesAsManyPolarisationsAsTheLine() throws IOException {
        Link link = link();
        link.getFibers().add(EcoreUtil.copy(FiberLibrary.builtIn().getFirst()));
        link.getFibers().getFirst().setModel("manakov");
        assertEquals("manakov", design(link, "spans=2").fibers().getLast().getModel());
    }

    @Test
    void itIsOneStepToUndo() throws IOException {
        Link link = link();
        String before = LinkWriter.write(link);
        History history = new History(link, Links::catalog, () -> {});
        history.execute(history.edits().layOut(design(link, "pre=-300 ps/nm"), true));
        assertEquals(2, link.getFibers().size());
        history.undo();
        assertEquals(before, LinkWriter.write(link));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compensator=NZ-DSF | opposite sign",
                "compensator=DFC | DCF",
                "residual=2000 ps/nm | leaves only 1336",
                "final=1e6 ps/nm | more than any amplifier"
            })
    void whatCannotBeBuiltIsExplained(String settings, String message) throws IOException {
        Link link = link();
        assertContains(
                message,
                assertThrows(ParameterException.class, () -> design(link, settings))
                        .getMessage());
    }
}
