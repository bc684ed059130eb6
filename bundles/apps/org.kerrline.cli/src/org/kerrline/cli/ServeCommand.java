package org.kerrline.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.engine.Watchdog;
import org.kerrline.files.Encodings;
import org.kerrline.files.FileErrors;
import org.kerrline.io.AsciiJson;
import org.kerrline.library.KerrlineException;
import org.kerrline.library.Watcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * {@code kerrline serve}, which the clients for Python and MATLAB start. Each request is a line of JSON. It is followed by any lines
 * with the key "progress", and then by one with "answer", "error" or "cancelled". The line {@code cancel} stops the request before it.
 */
@Command(
        name = "serve",
        description =
                "Answers the Python and MATLAB clients on standard input and output, until that input ends. It opens no port.")
final class ServeCommand implements Callable<Integer> {
    private static final String CANCEL = "cancel";
    private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Services services;
    private final PrintStream answers =
            new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Answers just the request in this file.")
    private @Nullable Path single;

    ServeCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() throws InterruptedException {
        // What a plug-in prints must not get among the answers.
        System.setOut(System.err);
        if (single instanceof Path file) {
            try {
                new Request(Encodings.decode(Files.readAllBytes(file))).answer();
            } catch (IOException unreadable) {
                throw KerrlineException.badInput(file + " cannot be read: " + FileErrors.explain(file, unreadable));
            }
            return Exit.DONE;
        }
        BlockingQueue<Optional<Request>> waiting = new LinkedBlockingQueue<>();
        Thread.ofPlatform().daemon().name("Reading requests").start(() -> read(waiting));
        for (Optional<Request> next = waiting.take(); next.isPresent(); next = waiting.take()) {
            next.get().answer();
        }
        return Exit.DONE;
    }

    /** The input ends when the script does, however that happens, and nobody then wants the answer. */
    private void read(Queue<Optional<Request>> waiting) {
        Request latest = new Request("");
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.strip().equals(CANCEL)) {
                    latest.cancelled = true;
                } else if (!line.isBlank()) {
                    latest = new Request(line);
                    waiting.add(Optional.of(latest));
                }
            }
        } catch (IOException closed) {
            // That is the end of the input too.
        } finally {
            latest.cancelled = true;
            waiting.add(Optional.empty());
        }
    }

    private final class Request implements Watcher {
        private final String line;
        private volatile boolean cancelled;
        private volatile long told = System.nanoTime();

        Request(String line) {
            this.line = line;
        }

        void answer() {
            JsonObject last = Watchdog.run(this::reply, this::isCancelled)
                    .filter(_ -> !cancelled)
                    .orElseGet(() -> {
                        JsonObject stopped = new JsonObject();
                        stopped.addProperty("cancelled", true);
                        return stopped;
                    });
            // Work that was abandoned may still report its progress.
            cancelled = true;
            send(last);
        }

        private JsonObject reply() {
            JsonObject reply = new JsonObject();
            try {
                reply.add(
                        "answer",
                        new ClientCall(JsonParser.parseString(line).getAsJsonObject(), services.currentCatalog(), this)
                                .answer());
            } catch (KerrlineException refused) {
                reply.addProperty("error", refused.getMessage());
                reply.addProperty("bad_input", refused.isBadInput());
            } catch (JsonParseException malformed) {
                reply.addProperty("error", "The request is not understood: " + malformed.getMessage());
            } catch (RuntimeException | OutOfMemoryError | LinkageError | AssertionError | StackOverflowError fault) {
                reply.addProperty(
                        "error",
                        FaultAttribution.of(fault, services.catalog().contributions())
                                .message());
            }
            return reply;
        }

        @Override
        public void progress(double share, String state) {
            if (!cancelled && System.nanoTime() - told > PROGRESS_NANOS) {
                told = System.nanoTime();
                JsonObject news = new JsonObject();
                news.addProperty("progress", Double.isFinite(share) ? Math.min(1, share) : -1);
                news.addProperty("state", state);
                send(news);
            }
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }

    /** In ASCII, which reaches a client whatever its code page. */
    private void send(JsonObject message) {
        answers.print(AsciiJson.of(message.toString()) + "\n");
        answers.flush();
    }
}
