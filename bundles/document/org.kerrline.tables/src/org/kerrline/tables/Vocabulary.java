package org.kerrline.tables;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words of the headings of one role. They are matched in lower case, with digits parted from letters.
 *
 * @param names each of which names the quantity
 * @param harmless may stand beside a name, and leave its meaning alone
 * @param altering make a heading mean another quantity
 */
record Vocabulary(Pattern names, Pattern harmless, Pattern altering) {

    /** Words for where numbers come from, and labels of fibers, modes and traces. */
    private static final Pattern ALWAYS_HARMLESS =
            words("(?:s?smf|pcf|dcf|hnlf|edfa?|dsf|nzdsf|pmf?|leaf|lp|he|te|tm|sio|g(?= 65\\d))(?: \\d+)*(?: [a-e])?"
                    + "|(?:mode|trace|tr|fib(?:er|re)|sample|run|channel|ch|col|column)(?: (?:\\d+|[a-h]))?"
                    + "|measured|meas|simulated|sim|calculated|calc|computed|retrieved|fit(?:ted)?|typ(?:ical)?|nominal"
                    + "|mean|average|avg|total|tot|net|optical|fundamental|silica|values?|data|vec(?:tor)?|arr(?:ay)?"
                    + "|axis|list|grid|of|the|in|[xy]|\\d");

    /** Error bars, differences, and arithmetic on the quantity. */
    private static final String ALWAYS_ALTERING =
            "err(?:or)?|uncertainty|std\\w*|sigma|deviation|residuals?|diff(?:erence|erential)?|change|derivative|slope"
                    + "|ln|lg|log|sqrt|squared?|inverse|x \\d+|[\\^*×√/+−±]";

    private static final String FREQUENCY = "freq\\w*|f|nu|ν|omega|ω|wave ?numbers?|(?:photon )?energy|частота|频率";
    private static final String OFFSET = "shifts?|offsets?|detuning|relative|delta|δ ?[fνω]?|df";
    private static final String DISPERSION = "disp\\w*|gvd|дисперсия|色散";
    private static final String OF_DISPERSION = "chromatic|group velocity|parameter|coeff\\w*|second order";
    private static final String NOT_DISPERSION =
            "pmd|material|mat|d ?[mw]|waveguide|wg|profile|modal|polari[sz]ation|third|delta|δ|imag\\w*|im";
    private static final String INDEX = "n ?eff|n|index|indices|brechzahl|brechungsindex|indice|折射率";
    private static final String OF_INDEX = "eff(?:ective)?|refractive|refraction|modal|complex|part";
    private static final String REAL = "re|real";
    private static final String IMAGINARY = "im|imag|imaginary";
    private static final String NOT_FIELD = "n ?eff|n|index|beta|β|a ?eff|area|loss|eps\\w*";
    private static final String TRANSMISSION = "transmi(?:ssion|ttance|ssivity)|throughput";
    private static final String OF_LIGHT =
            "spectral|temporal|pulse|output|input|out|signal|norm\\w*|relative|rel|linear|lin|instantaneous|osa";
    private static final String NOT_LIGHT =
            "auto ?corr\\w*|acf?|shg|noise|background|dark|ref(?:erence)?|absorb\\w*|reflect\\w*|" + TRANSMISSION;

    private static final Map<Role, Vocabulary> KNOWN = new ConcurrentHashMap<>();

    static Vocabulary of(Role role) {
        return KNOWN.computeIfAbsent(role, Vocabulary::table);
    }

    private static Vocabulary table(Role role) {
        return switch (role) {
            case TIME -> entry("times?|t|tau|τ|delay|zeit|temps", "retarded|local|relative", "group|integration");
            case WAVELENGTH ->
                entry(
                        "wave(?: ?lengths?)?(?! ?number)|lambdas?|lamb?da|lam|wls?|wvl|wav(?:el(?:en)?)?|λ|wellenl\\S+nge|longueur(?: d ?onde)?"
                                + "|lda|длина волны|波長|波长",
                        "vac(?:uum)?|free space|cent(?:er|re|ral)|signal",
                        "cut ?off|zero|air|" + OFFSET);
            case FREQUENCY -> entry(FREQUENCY, "angular|absolute|cent(?:er|re|ral)|signal", "cut ?off|" + OFFSET);
            case SHIFT -> entry(FREQUENCY + "|" + OFFSET, "angular|raman|stokes|from|pump|carrier", "phase|gain");
            case D -> entry("d|cd|" + DISPERSION, OF_DISPERSION + "|" + REAL, NOT_DISPERSION);
            case BETA2 -> entry("(?:beta|β|b|k) 2|" + DISPERSION, OF_DISPERSION + "|" + REAL, NOT_DISPERSION);
            case INDEX ->
                entry(
                        INDEX,
                        OF_INDEX + "|phase|" + REAL,
                        "group|gr?|row|core|clad\\w*|nonlinear|contrast|step|delta|δ|n \\d|" + IMAGINARY);
            case PROPAGATION ->
                entry("beta|β|propagation const\\w*|k ?z", "part|" + REAL, "(?:beta|β) [1-9]|delta|δ|" + IMAGINARY);
            case GROUP_INDEX ->
                entry(
                        "n ?g|n ?gr(?:oup)?|group (?:\\w+ )?index|gruppenindex",
                        OF_INDEX + "|" + REAL,
                        "delta|δ|" + IMAGINARY);
            case AREA ->
                entry(
                        "a ?eff|area|fl\\S+che",
                        "eff(?:ective)?|modal|field|" + REAL,
                        "core|clad\\w*|doped|" + IMAGINARY);
            case DIAMETER ->
                entry("mfd|diameter|radius", "field", "radius|core|clad\\w*|hole|coating|outer|bend\\w*|fib(?:er|re)");
            case LOSS ->
                entry(
                        "loss(?:es)?|att(?:enuation|en|n)?|alpha|α|d\\S+mpfung|dampz ?db|atténuation|затухание|损耗",
                        "coeff\\w*|power|propagation|spectral|linear|modal|transmission(?= loss)|" + REAL,
                        "field|amplitude|gain|return|" + IMAGINARY);
            case TRANSMISSION -> entry(TRANSMISSION + "|t", "power|spectral", "field|amplitude|loss");
            case EXTINCTION ->
                entry(
                        "k|κ|kappa|k ?eff|extinction|(?:" + IMAGINARY + ")(?: part)?(?: of)?(?: the)?(?: (?:" + OF_INDEX
                                + "|mode))* (?:" + INDEX + ")",
                        "coeff\\w*|" + OF_INDEX,
                        "ratio|k \\d");
            case GAIN ->
                entry(
                        "gain|g ?r|g|c ?r|raman|efficiency|intensity|response",
                        "coeff\\w*|spectrum|norm\\w*|relative|co ?polari[sz]ed|parallel",
                        "shift|offset|freq\\w*|n g|on off");
            case RESPONSE -> entry("h ?r|h|response|raman", "function|t|delayed|impulse|temporal|norm\\w*", "gain");
            case AMPLIFICATION ->
                entry(
                        "gain|g|ripple|verst\\S+rkung|" + TRANSMISSION,
                        "amplifier|small signal|signal|power|relative|shape|profile|spectrum|linear",
                        "shift|offset|freq\\w*|raman|n g|field|amplitude|loss");
            default -> ofLight(role);
        };
    }

    private static Vocabulary ofLight(Role role) {
        return switch (role) {
            case POWER ->
                entry(
                        "power|pwr|intensit(?:y|ies|ät|é)|int|level|p|i|s|psd|spectrum|spectral|spec|density|leistung|pegel|强度",
                        OF_LIGHT + "|energy|envelope|t|w",
                        NOT_LIGHT + "|phase|field|amplitude|" + REAL + "|" + IMAGINARY);
            case AMPLITUDE ->
                entry(
                        "amplitude|ampl?|magnitude|modulus|field",
                        OF_LIGHT + "|electric|envelope|spectrum|abs|e|a",
                        NOT_LIGHT + "|phase|" + REAL + "|" + IMAGINARY);
            case PHASE ->
                entry("phase|phi|φ|ϕ|arg", OF_LIGHT + "|unwrapped|wrapped|angle|field|e|a|t|w", "velocity|index");
            // A program may call its field anything.
            case REAL, REAL_2 -> entry(REAL, "[\\p{L}\\d]+", NOT_FIELD);
            default -> entry(IMAGINARY, "[\\p{L}\\d]+", NOT_FIELD);
        };
    }

    private static Vocabulary entry(String names, String harmless, String altering) {
        return new Vocabulary(words(names), words(harmless), words(altering + "|" + ALWAYS_ALTERING));
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?<!\\S)(?:" + alternatives + ")(?!\\S)");
    }

    boolean isNamedIn(String words) {
        return names.matcher(words).find();
    }

    boolean isAlteredIn(String words) {
        return altering.matcher(words).find();
    }

    /** The words that it does not know. */
    String unknown(String words) {
        char[] rest = words.toCharArray();
        Stream.of(names, harmless, ALWAYS_HARMLESS)
                .flatMap(known -> known.matcher(words).results())
                .forEach(found -> Arrays.fill(rest, found.start(), found.end(), ' '));
        return new String(rest).strip().replaceAll(" +", " ");
    }
}
