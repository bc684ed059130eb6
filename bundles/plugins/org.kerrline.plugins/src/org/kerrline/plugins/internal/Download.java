package org.kerrline.plugins.internal;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;

/**
 * A server's answer, once its redirects are followed. Neither Java nor p2 follows one from http to https.
 *
 * @param address the last one
 */
record Download(URI address, HttpURLConnection connection, int status) implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** A repository has at least one of these. */
    private static final List<String> METADATA =
            List.of("content.jar", "content.xml", "content.xml.xz", "compositeContent.jar", "compositeContent.xml");

    static Download open(URI first) throws IOException, URISyntaxException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setInstanceFollowRedirects(false);
            int status = connection.getResponseCode();
            if (!REDIRECTS.contains(status) || !(connection.getHeaderField("Location") instanceof String location)) {
                return new Download(address, connection, status);
            }
            connection.disconnect();
            URI next = address.resolve(new URI(location.replace(" ", "%20")));
            if (!"https".equalsIgnoreCase(next.getScheme()) && !(isPlain(next) && isPlain(address))) {
                throw new IOException("the server redirects to " + next + ", which is "
                        + (isPlain(next) ? "not encrypted" : "no web address")
                        + ". If you trust that, name it yourself");
            }
            address = next;
        }
        throw new IOException("the server redirects without end. Check the address");
    }

    private static boolean isPlain(URI address) {
        return "http".equalsIgnoreCase(address.getScheme());
    }

    /** The address at which p2 can read a repository: it has no query, and is the one with https if the server redirects there. */
    static URI repository(URI address) throws IOException, URISyntaxException {
        String folder = address.toString().replaceFirst("/*([?#].*)?$", "") + "/";
        for (String name : METADATA) {
            try (Download answer = open(new URI(folder + name))) {
                if (answer.isFound()) {
                    boolean moved = isPlain(address)
                            && !isPlain(answer.address)
                            && String.valueOf(answer.address.getPath()).endsWith("/" + name);
                    return moved ? answer.address.resolve(".") : new URI(folder);
                }
            }
        }
        // Some servers redirect the folder, and not the files in it.
        try (Download answer = open(new URI(folder))) {
            return answer.address.getRawQuery() == null ? answer.address : new URI(folder);
        }
    }

    boolean isFound() {
        return status == HttpURLConnection.HTTP_OK;
    }

    void requireFound() throws IOException {
        if (!isFound()) {
            boolean denied =
                    status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_FORBIDDEN;
            throw new IOException("the server answers " + status
                    + (denied ? ", and so denies access. Download the file, and install that" : ". Check the address"));
        }
    }

    @Override
    public void close() {
        connection.disconnect();
    }
}
