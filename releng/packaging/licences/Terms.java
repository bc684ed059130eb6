import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The licences that are known. Words from the start and the end of each tell its whole text from a reference to it. */
enum Terms {
    APACHE_2(
            "Apache-2.0", ".*Apache.*2\\.0", "Apache License Version 2.0, January 2004", "END OF TERMS AND CONDITIONS"),
    EPL_1("EPL-1.0", "(EPL|Eclipse Public).*1\\.0", "Eclipse Public License - v 1.0", "in any resulting litigation."),
    EPL_2(
            "EPL-2.0",
            "(EPL|Eclipse Public).*2\\.0",
            "Eclipse Public License - v 2.0",
            "additional accurate notices of copyright ownership."),
    GPL_2_CLASSPATH(
            "GPL-2.0-with-classpath-exception",
            "GPL2 w/ CPE",
            "TERMS AND CONDITIONS FOR COPYING",
            "delete this exception statement from your version."),
    LGPL_2_1("LGPL-2.1", "LGPL-2\\.1.*", "Version 2.1, February 1999", "OF THE POSSIBILITY OF SUCH DAMAGES."),
    /** Bouncy Castle's licence has the same words. */
    MIT(
            "MIT",
            "MIT( License)?|Bouncy Castle Licence",
            "Permission is hereby granted, free of charge",
            "OTHER DEALINGS IN THE SOFTWARE."),
    BSD_2(
            "BSD-2-Clause",
            "(The )?BSD 2-Clause.*",
            "Redistribution and use in source and binary forms",
            "OF THE POSSIBILITY OF SUCH DAMAGE."),
    BSD_0("0BSD", "0BSD", "Permission to use, copy, modify, and/or distribute", "PERFORMANCE OF THIS SOFTWARE.");

    private final String id;
    private final String names;
    private final Pattern whole;

    Terms(String id, String names, String first, String last) {
        this.id = id;
        this.names = names;
        this.whole = Pattern.compile(words(first) + ".+?" + words(last), Pattern.DOTALL);
    }

    private static String words(String phrase) {
        return Arrays.stream(phrase.split(" ")).map(Pattern::quote).collect(Collectors.joining("\\s+"));
    }

    static Optional<Terms> named(String name) {
        return Arrays.stream(values())
                .filter(terms -> name.matches(terms.names))
                .findFirst();
    }

    String id() {
        return id;
    }

    /** These terms alone, without the title, the copyright lines or the other licences of the text. */
    Optional<String> within(String text) {
        return whole.matcher(text).results().map(MatchResult::group).findFirst();
    }
}
