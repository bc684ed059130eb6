import java.nio.file.Path;
import org.kerrline.library.FiberLink;
import org.kerrline.library.Kerrline;

/** Prints the width at the end of a link, for another length of its span. */
public final class Width {
    private Width() {}

    public static void main(String[] arguments) {
        FiberLink link = Kerrline.onClassPath().load(Path.of(arguments[0])).set("span.length", arguments[1]);
        System.out.println(link.run().figures().number("output.fwhm"));
    }
}
