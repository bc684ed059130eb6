package org.kerrline.study.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Overrides;
import org.kerrline.link.StudyDeclarations.OfVariable;
import org.kerrline.link.model.Link;
import org.kerrline.planner.InputFiles;
import org.kerrline.tables.FileReference;

/** The links of a sweep over whole link files, which is that of the path {@code link.file}. */
public final class SweptLinks {
    public static final String PATH = "link.file";

    static final Parameter FILE = Parameter.file("file", "Link file");

    private SweptLinks() {}

    /**
     * By their names, with their own file names made relative to the study's link.
     *
     * @param others the further settings that the study varies
     * @throws ParameterException if one cannot be read, or lacks such a setting
     */
    static Map<String, Link> read(List<String> names, Path study, Collection<String> others) {
        Map<String, Link> links = new HashMap<>();
        for (String name : names) {
            try {
                LinkResource resource =
                        LinkResource.read(FileReference.parse(name).resolve(study));
                Link link = EcoreUtil.copy(resource.link());
                InputFiles.rebased(link, resource.file(), study.toAbsolutePath())
                        .forEach((place, text) -> Overrides.replace(link, place, text));
                others.stream().filter(path -> !path.equals(PATH)).forEach(path -> Overrides.locate(link, path));
                links.put(name, link);
            } catch (IOException | IllegalArgumentException unfit) {
                throw new ParameterException(
                        OfVariable.VALUES, "The study cannot take " + name + ". " + unfit.getMessage());
            }
        }
        return links;
    }
}
