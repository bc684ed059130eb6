package org.kerrline.plugins.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathValidator;
import java.security.cert.Certificate;
import java.security.cert.CertificateParsingException;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.kerrline.plugins.Plugin;

/** Tells who signed a jar. */
final class Signatures {
    /** The files that hold a signature, which it cannot cover. */
    private static final Pattern OWN_FILE =
            Pattern.compile("(?i)META-INF/(MANIFEST\\.MF|SIG-[^/]*|[^/]*\\.(SF|RSA|DSA|EC))");

    private static final String CODE_SIGNING = "1.3.6.1.5.5.7.3.3";
    private static final String ANY_PURPOSE = "2.5.29.37.0";

    /** The tags of dNSName and iPAddress among a subject's other names. */
    private static final Set<Object> HOST_NAMES = Set.of(2, 7);

    private Signatures() {}

    /** Reads every entry, and so also finds any that is damaged. */
    static String signerOf(Archive jar) throws IOException, Refusal {
        Map<List<CodeSigner>, JarEntry> bySigners = new LinkedHashMap<>();
        for (JarEntry entry : jar.files()) {
            jar.copy(entry, OutputStream.nullOutputStream());
            if (!OWN_FILE.matcher(entry.getName()).matches()) {
                bySigners.putIfAbsent(
                        entry.getCodeSigners() instanceof CodeSigner[] signers ? List.of(signers) : List.of(), entry);
            }
        }
        if (bySigners.size() > 1) {
            throw changed(bySigners.entrySet().stream()
                    .min(Comparator.comparing(group -> group.getKey().size()))
                    .orElseThrow()
                    .getValue());
        }
        String names = bySigners.keySet().stream()
                .flatMap(List::stream)
                .map(Signatures::describe)
                .collect(Collectors.joining("; "));
        return names.isEmpty() ? Plugin.UNSIGNED : names;
    }

    static Refusal changed(JarEntry entry) {
        return new Refusal("its entry \"" + entry.getName()
                + "\" was changed or added after it was signed. Do not trust this file.");
    }

    /** The verdict comes first, where no name can imitate or hide it. */
    private static String describe(CodeSigner signer) {
        X509Certificate certificate = (X509Certificate) Objects.requireNonNull(
                signer.getSignerCertPath().getCertificates().getFirst());
        String verdict = !isVouchedFor(signer)
                ? "not verified by any authority: "
                : maySignCode(signer.getSignerCertPath().getCertificates())
                        ? "verified: "
                        : "not verified, as its certificate is not for signing code: ";
        return verdict + Texts.plain(nameOf(certificate));
    }

    /**
     * Anybody can get a certificate for a web server, so its stated purposes count (RFC 5280, 4.2.1.3 and 4.2.1.12), and so do
     * those of its issuers. One that states none is for a server if it names a host.
     */
    private static boolean maySignCode(List<? extends Certificate> chain) {
        try {
            for (Certificate each : chain) {
                if (each instanceof X509Certificate certificate
                        && certificate.getExtendedKeyUsage() instanceof List<String> purposes
                        && !purposes.contains(CODE_SIGNING)
                        && !purposes.contains(ANY_PURPOSE)) {
                    return false;
                }
            }
            X509Certificate own = (X509Certificate) Objects.requireNonNull(chain.getFirst());
            boolean namesAHost = own.getSubjectAlternativeNames() instanceof Collection<List<?>> names
                    && names.stream().anyMatch(name -> HOST_NAMES.contains(name.getFirst()));
            boolean signs = !(own.getKeyUsage() instanceof boolean[] uses) || uses[0];
            return signs && (own.getExtendedKeyUsage() != null || !namesAHost);
        } catch (CertificateParsingException malformed) {
            return false;
        }
    }

    private static String nameOf(X509Certificate certificate) {
        String subject = certificate.getSubjectX500Principal().getName();
        try {
            String name = new LdapName(subject)
                    .getRdns().reversed().stream()
                            .filter(part -> Set.of("CN", "O").contains(part.getType()))
                            .map(part -> String.valueOf(part.getValue()))
                            .distinct()
                            .collect(Collectors.joining(", "));
            return name.isEmpty() ? subject : name;
        } catch (InvalidNameException unusual) {
            return subject;
        }
    }

    /** Whether the certificate leads to one of Java's trusted roots today. Revocation would need the network. */
    private static boolean isVouchedFor(CodeSigner signer) {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init((KeyStore) null);
            PKIXParameters parameters = new PKIXParameters(
                    Arrays.stream(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers())
                            .map(root -> new TrustAnchor(root, null))
                            .collect(Collectors.toSet()));
            parameters.setRevocationEnabled(false);
            CertPathValidator.getInstance("PKIX").validate(signer.getSignerCertPath(), parameters);
            return true;
        } catch (GeneralSecurityException unknown) {
            return false;
        }
    }
}
