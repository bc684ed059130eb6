package org.kerrline.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    private OutputFolder output(String command, ProtectedFiles inputs) {
        return new OutputFolder(folder, command, inputs, _ -> List.of());
    }

    private OutputFolder run() {
        return output("run", ProtectedFiles.NONE);
    }

    private static SequencedMap<String, AtomicFile.Content> files(String text, String... names) {
        SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>();
        Stream.of(names).forEach(name -> files.put(name, AtomicFile.Content.of(text)));
        return files;
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(String.valueOf(file.getFileName()), Files.readString(file));
            }
        }
        return contents;
    }

    private void assertHolds(Map<String, String> expected) throws IOException {
        Map<String, String> found = contents();
        found.remove(WrittenFiles.NAME);
        assertEquals(expected, found);
    }

    @Test
    void onlyItsOwnUnchangedFilesAreReplacedOrDeleted() throws IOException {
        Files.writeString(folder.resolve("mine"), "user");
        output("budget", ProtectedFiles.NONE).replace(files("budget", "other"));
        run().replace(files("1", "a", "b", "edited"));
        Files.writeString(folder.resolve("edited"), "2");
        for (String name : List.of("mine", "other", "edited", "mine/")) {
            assertThrows(OverwriteException.class, () -> run().check(List.of("a", name)));
        }
        for (String name : List.of("mine", "other", "edited", "../up")) {
            assertThrows(OverwriteException.class, () -> run().replace(files("3", "a", name)));
        }
        assertEquals("1", Files.readString(folder.resolve("a")));
        run().replace(files("3", "a"));
        assertHolds(Map.of("mine", "user", "other", "budget", "edited", "2", "a", "3"));
    }

    @Test
    void anEarlierOutputThatIsNowAnInputStays() throws IOException {
        run().replace(files("1", "a", "b"));
        OutputFolder reading = output("run", ProtectedFiles.NONE.and(folder.resolve("a"), "an input"));
        assertThrows(OverwriteException.class, () -> reading.check(List.of("a")));
        reading.replace(files("2", "b"));
        assertHolds(Map.of("a", "1", "b", "2"));
        run().replace(files("3", "a"));
        assertHolds(Map.of("a", "3"));
    }

    @Test
    void anInputIsKnownByAnyPath() throws IOException {
        Path input = Files.writeString(
                Files.createDirectories(folder.resolve("data/deep")).resolveSibling("d.csv"), "");
        Files.createSymbolicLink(folder.resolve("soft"), input);
        Files.createLink(folder.resolve("hard"), input);
        Files.createSymbolicLink(folder.resolve("deep"), input.resolveSibling("deep"));
        ProtectedFiles inputs = ProtectedFiles.NONE.and(input, "an input");
        for (String path :
                List.of("soft", "hard", "deep/../d.csv", "new/er/../../data/d.csv", "new/../deep/../d.csv")) {
            assertTrue(inputs.contains(folder.resolve(path)), path);
        }
        assertFalse(inputs.contains(Files.copy(input, folder.resolve("d.csv"))));
    }

    /** @param refusals how many renames fail, from the one with this number on */
    private void replaceRefusing(int first, int refusals, Duration patience) throws IOException {
        AtomicInteger count = new AtomicInteger();
        Replacement.Renamer renamer = (from, to) -> {
            int number = count.getAndIncrement();
            if (number >= first && number - first < refusals) {
                throw new AccessDeniedException(to.toString());
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
        try (Replacement replacement = new Replacement(renamer, patience)) {
            run().replace(folder, files("new", "a", "added", "summary"), replacement);
        }
    }

    @Test
    void aRenameThatStaysRefusedLeavesTheOldFilesWhole() throws IOException {
        run().replace(files("old", "a", "dropped", "summary"));
        Map<String, String> before = contents();
        // Three files are set aside, and three put in place.
        for (int rename = 0; rename < 6; rename++) {
            for (int refusals : new int[] {1, Integer.MAX_VALUE}) {
                int first = rename;
                assertThrows(IOException.class, () -> replaceRefusing(first, refusals, Duration.ZERO));
                assertEquals(before, contents());
            }
        }
    }

    @Test
    void aRefusedRenameIsTriedAgain() throws IOException {
        run().replace(files("old", "a", "dropped", "summary"));
        replaceRefusing(1, 3, Duration.ofSeconds(5));
        assertHolds(Map.of("a", "new", "added", "new", "summary", "new"));
    }

    @Test
    void writersAtOnceLeaveTheFilesOfOne() throws Exception {
        List<Callable<Boolean>> writers = IntStream.range(0, 8)
                .<Callable<Boolean>>mapToObj(k -> () -> {
                    run().check(List.of("a", "summary"));
                    run().replace(files("" + k, "a", "only" + k, "summary"));
                    return true;
                })
                .toList();
        try (ExecutorService threads = Executors.newFixedThreadPool(writers.size())) {
            for (Future<Boolean> writer : threads.invokeAll(writers)) {
                writer.get();
            }
        }
        String last = Files.readString(folder.resolve("summary"));
        assertHolds(Map.of("a", last, "only" + last, last, "summary", last));
    }

    @Test
    void aLockLeftByACrashIsTakenOver() throws IOException {
        Files.writeString(folder.resolve(FolderLock.NAME), "1 of another machine");
        assertEquals("done", FolderLock.holding(folder, Duration.ofMillis(100), () -> "done"));
        assertHolds(Map.of());
    }
}
