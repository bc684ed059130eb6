package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.product.Installation.assertContains;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import com.sun.net.httpserver.SimpleFileServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins from p2 repositories and signed jars, and what becomes of installed ones. */
class PluginSourcesTest {
    private static final String CONTENT = """
            <?xml version='1.0' encoding='UTF-8'?>
            <?metadataRepository version='1.2.0'?>
            <repository name='Lab' type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository' version='1'>
              <units>
                <unit id='lab.tools.feature.group' version='VERSION' singleton='false'>
                  <properties>
                    <property name='org.eclipse.equinox.p2.name' value='Lab tools'/>
                    <property name='org.eclipse.equinox.p2.provider' value='Test lab'/>
                  </properties>
                  <requires><required namespace='org.eclipse.equinox.p2.iu' name='lab' range='[VERSION,VERSION]'/></requires>
                </unit>
                <unit id='lab' version='VERSION'>
                  <provides>
                    <provided namespace='org.eclipse.equinox.p2.iu' name='lab' version='VERSION'/>
                    <provided namespace='osgi.bundle' name='lab' version='VERSION'/>
                  </provides>
                  <requires>
                    <required namespace='java.package' name='org.kerrline.api' range='[0.1.0,1.0.0)'/>
                    <required namespace='java.package' name='lab.library' range='0.0.0'/>
                  </requires>
                  <artifacts><artifact classifier='osgi.bundle' id='lab' version='VERSION'/></artifacts>
                </unit>
                <unit id='library' version='VERSION'>
                  <provides>
                    <provided namespace='osgi.bundle' name='library' version='VERSION'/>
                    <provided namespace='java.package' name='lab.library' version='0.0.0'/>
                  </provides>
                  <artifacts><artifact classifier='osgi.bundle' id='library' version='VERSION'/></artifacts>
                </unit>
              </units>
            </repository>
            """;
    private static final String ARTIFACTS = """
            <?xml version='1.0' encoding='UTF-8'?>
            <?artifactRepository version='1.1.0'?>
            <repository name='Lab' type='org.eclipse.equinox.p2.artifact.repository.simpleRepository' version='1'>
              <mappings><rule filter='(classifier=osgi.bundle)' output='${repoUrl}/plugins/${id}.jar'/></mappings>
              <artifacts>
                <artifact classifier='osgi.bundle' id='lab' version='VERSION'>
                  <properties><property name='download.checksum.sha-256' value='DIGEST'/></properties>
                </artifact>
                <artifact classifier='osgi.bundle' id='library' version='VERSION'/>
              </artifacts>
            </repository>
            """;

    private static final String TRUST = "-Djavax.net.ssl.trustStore=keys -Djavax.net.ssl.trustStorePassword=testing";

    @TempDir
    static Path folder;

    private static Installation kerrline;

    @BeforeAll
    static void install() throws IOException {
        kerrline = Installation.in(folder, "product");
    }

    @BeforeEach
    void forgetPlugins() throws IOException {
        Files.deleteIfExists(kerrline.plugins().resolve("installed.json"));
    }

    /** Writes a feature of two bundles, as a folder and as a zip of that folder. Version n has a gain of n + 1. */
    private static void publish(int release) throws Exception {
        String version = release + ".0.0";
        Path site = folder.resolve("my site");
        new Fixture(kerrline, "lab", version)
                .gain(release + " + 1")
                .header("Import-Package", Fixture.API + ",lab.library")
                .write("my site/plugins/lab.jar");
        new Fixture(kerrline, "library", version)
                .header("Service-Component", "")
                .header("Export-Package", "lab.library")
                .write("my site/plugins/library.jar");
        byte[] digest =
                MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(site.resolve("plugins/lab.jar")));
        Files.writeString(site.resolve("content.xml"), CONTENT.replace("VERSION", version));
        Files.writeString(
                site.resolve("artifacts.xml"),
                ARTIFACTS
                        .replace("VERSION", version)
                        .replace("DIGEST", HexFormat.of().formatHex(digest)));
        Map<String, byte[]> entries = new HashMap<>();
        for (String name : List.of("content.xml", "artifacts.xml", "plugins/lab.jar", "plugins/library.jar")) {
            entries.put("my site/" + name, Files.readAllBytes(site.resolve(name)));
        }
        Fixture.zip(folder.resolve("site.zip"), entries);
    }

    private static void installRunUpdateAndRemove(String source) throws Exception {
        String link = Fixture.link(kerrline, "lab-gain");
        publish(1);
        assertContains(
                kerrline.ok("plugin", "install", source),
                "Lab tools (lab.tools)",
                "Vendor Test lab",
                "element lab-gain");
        assertEquals(2, kerrline.output(link, "peak_power"), 1e-12);
        publish(2);
        assertContains(kerrline.ok("plugin", "update"), "Installed lab.tools 2.0.0");
        assertEquals(3, kerrline.output(link, "peak_power"), 1e-12);
        kerrline.ok("plugin", "remove", "lab.tools");
        assertEquals(0, kerrline.plugins().resolve("jars").toFile().list().length);
    }

    @Test
    void aP2Zip() throws Exception {
        installRunUpdateAndRemove("site.zip");
    }

    @Test
    void aP2SiteOnLoopback() throws Exception {
        HttpServer server = SimpleFileServer.createFileServer(
                new InetSocketAddress("127.0.0.1", 0), folder, SimpleFileServer.OutputLevel.NONE);
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort();
            installRunUpdateAndRemove(address + "/my%20site");
            assertContains(
                    kerrline.ok("plugin", "install", address + "/site.zip"), "not encrypted", "Installed lab.tools");
            assertContains(kerrline.fails(2, "plugin", "install", address + "/elsewhere"), "no whole p2 repository");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aP2FolderIsHeldToItsChecksums() throws Exception {
        publish(1);
        kerrline.ok("plugin", "install", "my site");
        assertContains(kerrline.ok("plugin", "update", "lab-gain"), "up to date");
        new Fixture(kerrline, "lab", "1.0.0").write("my site/plugins/lab.jar");
        assertContains(kerrline.fails(2, "plugin", "install", "my site"), "its bundle lab did not arrive whole");
    }

    private static void jdk(String tool, String arguments) throws Exception {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(System.getProperty("java.home") + "/bin/" + tool),
                                Stream.of(("-keystore keys -storepass testing " + arguments).split(" ")))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), log);
    }

    @Test
    void aSignerIsShownAndAJarChangedAfterSigningIsRefused() throws Exception {
        String jar = new Fixture(kerrline, "signed", "1").write("signed.jar");
        jdk("keytool", "-genkeypair -alias lab -keyalg EC -dname CN=Testlab");
        jdk("jarsigner", jar + " lab");
        assertContains(kerrline.ok("plugin", "install", jar), "Signer not verified by any authority: Testlab");
        for (String entry : List.of("added.txt", "gain.xml")) {
            try (FileSystem zip = FileSystems.newFileSystem(folder.resolve(jar))) {
                Files.writeString(zip.getPath(entry), "changed");
            }
            assertContains(
                    kerrline.fails(2, "plugin", "install", jar), entry + "\" was changed or added after it was signed");
        }
    }

    @Test
    void aDisabledPluginRunsNothingAndALinkSaysSo() throws Exception {
        String link = Fixture.link(kerrline, "noisy-gain");
        kerrline.ok(
                "plugin",
                "install",
                new Fixture(kerrline, "noisy", "1")
                        .onActivation("new java.io.File(\"ran\").createNewFile();")
                        .write("noisy.jar"));
        Files.delete(folder.resolve("ran"));
        kerrline.ok("plugin", "disable", "noisy");
        assertContains(kerrline.ok("plugin", "list"), "noisy 1.0.0 disabled element noisy-gain");
        assertContains(kerrline.fails(2, "run", link), "Its plug-in, noisy 1.0.0, is disabled");
        assertFalse(Files.exists(folder.resolve("ran")));
        kerrline.ok("plugin", "enable", "noisy");
        assertEquals(2, kerrline.output(link, "peak_power"), 1e-12);
    }

    @Test
    void onePluginBuildsOnAnotherWhichCannotThenBreakIt() throws Exception {
        kerrline.ok(
                "plugin",
                "install",
                new Fixture(kerrline, "base", "1")
                        .header("Export-Package", "base.api")
                        .write("base.jar"));
        kerrline.ok(
                "plugin",
                "install",
                new Fixture(kerrline, "top", "1")
                        .header("Import-Package", Fixture.API + ",base.api")
                        .write("top.jar"));
        assertContains(
                kerrline.fails(2, "plugin", "install", new Fixture(kerrline, "base", "2").write("base.jar")),
                "would break the plug-in top");
        assertContains(kerrline.fails(0, "plugin", "remove", "base"), "warning: top 1.0.0 cannot be used", "base.api");
    }

    @Test
    void installsAtTheSameTimeAreBothKept() throws Exception {
        List<String> jars = List.of(
                new Fixture(kerrline, "one", "1").write("one.jar"), new Fixture(kerrline, "two", "1").write("two.jar"));
        Product first = kerrline.start(Map.of(), "plugin", "install", jars.getFirst());
        kerrline.ok("plugin", "install", jars.getLast());
        assertEquals(0, first.await().status());
        assertContains(kerrline.ok("plugin", "list"), "one 1.0.0 active", "two 1.0.0 active");
    }

    @Test
    void aWebServersCertificateIsNoVerifiedSigner() throws Exception {
        jdk("keytool", "-genkeypair -alias root -keyalg EC -dname CN=Root -ext bc:c");
        Map<String, String> trusting = Map.of("KERRLINE_OPTS", TRUST);
        for (String purpose : List.of("serverAuth", "codeSigning")) {
            jdk(
                    "keytool",
                    "-genkeypair -keyalg EC -signer root -alias " + purpose + " -dname CN=Lab -ext eku=" + purpose);
            String jar = new Fixture(kerrline, "signed", "1").write(purpose + ".jar");
            jdk("jarsigner", jar + " " + purpose);
            assertContains(
                    kerrline.start(trusting, "plugin", "install", jar).await().out(),
                    purpose.equals("codeSigning")
                            ? "Signer verified: Lab"
                            : "Signer not verified, as its certificate is not for signing code");
        }
    }

    @Test
    void aCompositeNamesItsMissingChild() throws Exception {
        for (boolean atomic : new boolean[] {false, true}) {
            Files.writeString(
                    Files.createDirectories(folder.resolve("composite")).resolve("compositeContent.xml"),
                    """
                    <?xml version='1.0' encoding='UTF-8'?>
                    <?compositeMetadataRepository version='1.0.0'?>
                    <repository name='All' type='org.eclipse.equinox.internal.p2.metadata.repository.CompositeMetadataRepository' version='1'>
                      <properties><property name='p2.atomic.composite.loading' value='ATOMIC'/></properties>
                      <children><child location='gone'/></children>
                    </repository>
                    """.replace("ATOMIC", "" + atomic));
            assertContains(kerrline.fails(2, "plugin", "install", "composite"), "child", "composite/gone");
        }
    }

    @Test
    void aRedirectToHttpsIsFollowedAndAQueryIsNoObstacle() throws Exception {
        publish(1);
        Files.deleteIfExists(folder.resolve("keys"));
        jdk("keytool", "-genkeypair -alias server -keyalg EC -dname CN=Server -ext san=ip:127.0.0.1");
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        char[] password = "testing".toCharArray();
        keys.init(KeyStore.getInstance(folder.resolve("keys").toFile(), password), password);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        InetSocketAddress loopback = new InetSocketAddress("127.0.0.1", 0);
        HttpsServer secure = HttpsServer.create(loopback, 0, "/", SimpleFileServer.createFileHandler(folder));
        secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        HttpServer plain = HttpServer.create(loopback, 0, "/", exchange -> {
            String asked = exchange.getRequestURI().toString().replace("download?id=7", "site.zip");
            exchange.getResponseHeaders()
                    .add("Location", "https://127.0.0.1:" + secure.getAddress().getPort() + asked);
            exchange.sendResponseHeaders(301, -1);
            exchange.close();
        });
        secure.start();
        plain.start();
        try {
            String address = "http://127.0.0.1:" + plain.getAddress().getPort();
            Map<String, String> trusting = Map.of("KERRLINE_OPTS", TRUST);
            for (String path : List.of("/site.zip", "/my%20site", "/download?id=7", "/my%20site?from=mail")) {
                Product.Outcome outcome = kerrline.start(trusting, "plugin", "install", address + path)
                        .await();
                assertContains(outcome.toString(), "Installed lab.tools");
            }
            assertContains(
                    kerrline.start(trusting, "plugin", "install", address + "/private?token=1")
                            .await()
                            .err(),
                    "query");
            assertContains(kerrline.fails(2, "plugin", "install", address + "/my%20site"), "certificate");
        } finally {
            plain.stop(0);
            secure.stop(0);
        }
    }
}
